package dev.trotterbench.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.Dense;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitialStatesTest {
  @ParameterizedTest
  @CsvSource({
    "entangled, 0011 1100",
    "entangled, 001 110",
    "entangled, 0 1",
    "superposition, 00 01 10 11",
    "superposition, 0 1",
    "neel, 0101",
    "neel, 1",
    "0011, 0011",
    "0, 0"
  })
  void isAnEqualSumOfBitStrings(String name, String strings) {
    String[] labels = strings.split(" ");
    int qubits = labels[0].length();
    ZMatrixRMaj expected = new ZMatrixRMaj(1 << qubits, 1);
    for (String label : labels) {
      expected.set(Integer.parseInt(label, 2), 0, 1 / Math.sqrt(labels.length), 0);
    }

    assertThat(Dense.distance(expected, state(name, model(qubits)))).isCloseTo(0, within(1e-14));
  }

  @Test
  void complexHasTheAmplitudesOfItsDefinition() {
    // Ry(π/4) and Ry(π/2), each followed by T; the CNOT then swaps the amplitudes of 01 and 11.
    double r = Math.sqrt(0.5);
    double cos = Math.cos(Math.PI / 8) * r;
    double sin = Math.sin(Math.PI / 8) * r;
    var expected = new ZMatrixRMaj(4, 1, true, cos, 0, 0, sin, cos * r, cos * r, sin * r, sin * r);

    assertThat(Dense.distanceUpToPhase(expected, state("complex", model(2))))
        .isCloseTo(0, within(1e-14));
  }

  @Test
  void hartreeFockIsTheBitStringThatTheSourceGives() {
    var molecule = new NamedHamiltonian("H2", "H2", "bk", "0001", model(4).hamiltonian());

    assertThat(InitialStates.prepare("hartree-fock", molecule))
        .isEqualTo(InitialStates.prepare("0001", molecule));
  }

  @ParameterizedTest
  @CsvSource({"hartree-fock, model: .*--electrons.*", "011, model: .*3 bits.*4 qubits"})
  void refusesAStateThatDoesNotApply(String name, String message) {
    assertThatThrownBy(() -> InitialStates.prepare(name, model(4)))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ghz", "012", "Neel"})
  void refusesAnUnknownName(String name) {
    assertThatThrownBy(() -> InitialStates.check(name))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'" + name + "'", "entangled", "bit string");
  }

  private static NamedHamiltonian model(int qubits) {
    return new NamedHamiltonian("model", Hamiltonian.of(PauliTerm.of(1, "Z".repeat(qubits))));
  }

  private static ZMatrixRMaj state(String name, NamedHamiltonian hamiltonian) {
    Circuit circuit = InitialStates.prepare(name, hamiltonian);
    return CommonOps_ZDRM.extract(Dense.of(circuit), 0, 1 << circuit.qubits(), 0, 1);
  }
}

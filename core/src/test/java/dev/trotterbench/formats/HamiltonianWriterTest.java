package dev.trotterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.RandomInputs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HamiltonianWriterTest {
  private static final Hamiltonian SAMPLE =
      Hamiltonian.of(PauliTerm.of(0.5, "IZX"), PauliTerm.of(-1e-9, "III"));

  @Property(tries = 150, seed = "1")
  void aRoundTripKeepsWidthOrderIdentityAndEveryBit(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int used = 1 + random.nextInt(random.nextBoolean() ? 3 : 130);
    int qubits = used + random.nextInt(3);
    List<PauliTerm> terms = new ArrayList<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      PauliString pauli =
          random.nextInt(4) == 0 ? PauliString.identity(used) : RandomInputs.pauli(random, used);
      double coefficient = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1070, 1000));
      terms.add(new PauliTerm(coefficient, pauli.widenedTo(qubits)));
    }
    Hamiltonian original = Hamiltonian.of(qubits, terms);
    for (String format : List.of("terms", "openfermion", "json")) {
      Reading reading = Reading.of(written(original, format));
      Hamiltonian read = reading.one().hamiltonian();
      assertThat(read.qubits()).isEqualTo(qubits);
      assertThat(read.allTerms()).isEqualTo(original.allTerms());
      assertThat(reading.warnings).isEmpty();
    }
  }

  @Test
  void writesTheTextFormats() throws IOException {
    assertThat(written(SAMPLE, "terms")).isEqualTo("0.5 IZX\n-1.0E-9 III\n");
    assertThat(written(SAMPLE, "openfermion"))
        .isEqualTo("QubitOperator:\n0.5 [X0 Z1] +\n-1.0E-9 [] +\n0.0 [Z2]\n");
  }

  @Test
  void anotherParserReadsTheJson() throws IOException {
    JsonNode json = new ObjectMapper().readTree(written(SAMPLE, "json"));
    assertThat(json.at("/num_qubits").intValue()).isEqualTo(3);
    assertThat(json.at("/paulis/0/label").textValue()).isEqualTo("IZX");
    assertThat(json.at("/paulis/1/coeff/real").doubleValue()).isEqualTo(-1e-9);
  }

  private static String written(Hamiltonian hamiltonian, String format) throws IOException {
    StringBuilder text = new StringBuilder();
    HamiltonianWriter.write(hamiltonian, format, text);
    return text.toString();
  }
}

package dev.trotterbench.ordering;

import static dev.trotterbench.ordering.Fixtures.fidelity;
import static dev.trotterbench.ordering.Fixtures.labels;
import static dev.trotterbench.ordering.Fixtures.ofLabels;
import static dev.trotterbench.ordering.Fixtures.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.testing.AuthorsFiles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterleaveOrderingTest {
  @Test
  void putsEachHoppingTermBeforeItsControlledKin() {
    // In turn: H_pqrs, H_prrq and H_pq on modes 0 and 2, H_pq on 1 and 3, H_pqqp, H_pp.
    Hamiltonian jordanWigner = ofLabels("XXYY ZXZX XZXI IXIX IXZX ZZII IIIZ");
    assertThat(labels(order("interleave", jordanWigner).terms()))
        .isEqualTo("IIIZ ZZII IXZX ZXZX IXIX XZXI XXYY");
  }

  @ParameterizedTest
  @ValueSource(strings = {"XI ZZ IX", "ZZZZZZZZ ZIZIZIZI XXXXXXXX IIIXIIZY", "X"})
  void refusesWhatNoMappingExplains(String strings) {
    assertThatThrownBy(() -> order("interleave", ofLabels(strings)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("one- and two-body fermion terms");
  }

  @Test
  void classesAMoleculeAlikeUnderBothMappings() {
    // The mappings differ by a Clifford gate, so equal orders of classes give equal fidelities.
    for (String molecule : List.of("H2O_sto-3g_%s_NIST_AS2", "Cl2_sto-3g_%s_NIST_AS3")) {
      Hamiltonian jw = AuthorsFiles.named(molecule.formatted("JW")).hamiltonian();
      Hamiltonian bk = AuthorsFiles.named(molecule.formatted("BK")).hamiltonian();
      assertThat(fidelity(bk, order("interleave", bk).terms()))
          .isCloseTo(fidelity(jw, order("interleave", jw).terms()), within(1e-9));
    }
  }

  @Test
  void classesTheParityMapping() {
    // H_pqrs, H_pq and H_pp. A change of a mode flips every qubit from its own upwards.
    assertThat(labels(order("interleave", ofLabels("IXZX IIYY ZZII")).terms()))
        .isEqualTo("ZZII IIYY IXZX");
  }
}

package dev.trotterbench.formula;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MagnitudesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void automaticDroppingRefusesATimeWhoseAnglesCouldOverflow(int order) {
    Hamiltonian hamiltonian =
        Hamiltonian.of(
            2,
            List.of(
                new PauliTerm(0.8, PauliString.parse("XX")),
                new PauliTerm(0.5, PauliString.parse("ZI"))));
    CompileOptions options =
        CompileOptions.builder().time(1e308).trotterOrder(order).autoDrop(0.01).build();
    assertThatThrownBy(() -> TrotterCompiler.compile(hamiltonian, options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at most 1e300");
  }
}

package org.example.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.compiler.Compilation;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import org.junit.jupiter.api.Test;

class PluginTest {
  @Test
  void compilerFindsAndVerifiesBothMethods() {
    Hamiltonian hamiltonian =
        Hamiltonian.of(
            PauliTerm.of(0.9, "XYZ"), PauliTerm.of(0.1, "ZIZ"), PauliTerm.of(-0.5, "IZI"));
    CompileOptions options =
        new CompileOptions(
            "diagonal-first", null, null, "lowest-star", new ProductFormula(1, 1, 1), null, 0, 1);

    Compilation compilation = TrotterCompiler.compile(hamiltonian, options);

    assertThat(compilation.product().stepTerms())
        .extracting(term -> term.pauli().toString())
        .containsExactly("IZI", "ZIZ", "XYZ");
    assertThat(compilation.circuit().cnots()).isEqualTo(6);
  }

  @Test
  void coreBringsNoSpark() {
    assertThatThrownBy(() -> Class.forName("org.apache.spark.SparkConf"))
        .isInstanceOf(ClassNotFoundException.class);
  }
}

package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.OrderedTerms;
import dev.trotterbench.ordering.Ordering;
import dev.trotterbench.ordering.OrderingContext;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.Synthesis;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's methods are found, and are not trusted. */
class PluginTest {
  private static final Hamiltonian COMMUTING =
      Hamiltonian.of(PauliTerm.of(1, "XX"), PauliTerm.of(2, "ZZ"));

  private final ClassLoader original = Thread.currentThread().getContextClassLoader();
  private URLClassLoader withPlugins;

  /** Right only if the rotations commute. */
  public static final class Backwards implements Synthesis {
    @Override
    public String name() {
      return "backwards";
    }

    @Override
    public Circuit synthesize(int qubits, List<PauliRotation> rotations, int effort, long seed) {
      List<PauliRotation> reversed = new ArrayList<>(rotations);
      Collections.reverse(reversed);
      return Syntheses.named("star").synthesize(qubits, reversed, effort, seed);
    }
  }

  /** Repeats the first term as often as the effort says. */
  public static final class FirstTerm implements Ordering {
    @Override
    public String name() {
      return "first-term";
    }

    @Override
    public boolean usesEffort() {
      return true;
    }

    @Override
    public OrderedTerms order(Hamiltonian hamiltonian, OrderingContext context) {
      return new OrderedTerms(Collections.nCopies(context.effort(), hamiltonian.terms().get(0)));
    }
  }

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Synthesis.class.getName()), Backwards.class.getName());
    Files.writeString(services.resolve(Ordering.class.getName()), FirstTerm.class.getName());
    withPlugins = new URLClassLoader(new URL[] {folder.toUri().toURL()}, original);
    Thread.currentThread().setContextClassLoader(withPlugins);
  }

  @AfterEach
  void uninstall() throws IOException {
    Thread.currentThread().setContextClassLoader(original);
    withPlugins.close();
  }

  @Test
  void pluginRunsBesideOurs() {
    assertThat(Syntheses.all()).map(Synthesis::name).contains("star", "backwards");
    assertThat(TrotterCompiler.compile(COMMUTING, Options.of("lex", "backwards")).circuit().cnots())
        .isEqualTo(4);
  }

  @Test
  void synthesisThatChangesTheUnitaryIsCaught() {
    Hamiltonian hamiltonian = Hamiltonian.of(PauliTerm.of(1, "XX"), PauliTerm.of(2, "ZI"));
    assertThatThrownBy(() -> TrotterCompiler.compile(hamiltonian, Options.of("lex", "backwards")))
        .hasMessageStartingWith("the synthesis 'backwards' made a wrong circuit");
  }

  @Test
  void orderingThatIsNoPermutationIsCaught() {
    assertThatThrownBy(() -> TrotterCompiler.product(COMMUTING, Options.of("first-term", "star")))
        .hasMessage("the ordering 'first-term' loses the term 2.0 ZZ");
    CompileOptions twice =
        new CompileOptions("first-term", null, null, "star", Options.ONE_STEP, 2, 0, 0);
    assertThatThrownBy(() -> TrotterCompiler.product(COMMUTING, twice))
        .hasMessage("the ordering 'first-term' repeats or invents the term 1.0 XX");
  }
}

package dev.trotterbench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.Spectrum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuitesTest {
  private static final Path DATASETS = Path.of("..", "datasets");

  @ParameterizedTest
  @CsvSource({"paper,156,4,6", "paper-8,77,8,8", "valence,232,4,8", "lattice,42,4,8"})
  void suitesAreAsDescribed(String name, int size, int fewestQubits, int mostQubits) {
    List<NamedHamiltonian> suite = Suites.resolve(name).orElseThrow();
    assertThat(suite).extracting(NamedHamiltonian::name).hasSize(size).doesNotHaveDuplicates();
    assertThat(suite)
        .allSatisfy(h -> assertThat(h.hamiltonian().qubits()).isBetween(fewestQubits, mostQubits));
    assertThat(Suites.descriptions().get(name)).startsWith(size + " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "paper-8", "valence"})
  void aSuitesFilesReadAsAnyOtherFileDoes(String suite) {
    for (NamedHamiltonian bundled : Suites.resolve(suite).orElseThrow()) {
      assertSame(bundled, DATASETS.resolve("suites/" + suite + "/" + bundled.name() + ".terms"));
    }
  }

  @Test
  void valenceSpacesHavePsi4sEnergies() throws IOException {
    Map<String, String[]> rows = new HashMap<>();
    for (String line : Files.readAllLines(DATASETS.resolve("valence-energies.tsv"))) {
      String[] row = line.split("\t");
      rows.put(row[0] + " " + row[3], row);
    }
    for (NamedHamiltonian space : Suites.resolve("valence").orElseThrow()) {
      String[] row = rows.get(space.molecule() + " " + space.hamiltonian().qubits() / 2);
      // Coefficients are stored to 1e-10, and those under 1e-8 are left out.
      assertThat(Spectrum.hartreeFockEnergy(space))
          .as(space.name())
          .isCloseTo(Double.parseDouble(row[4]), within(1e-8));
      assertThat(Spectrum.groundEnergy(space, Integer.parseInt(row[1]), Integer.parseInt(row[2])))
          .as(space.name())
          .isCloseTo(Double.parseDouble(row[5]), within(1e-8));
    }
  }

  @Test
  void theMakerWritesWhatTheSuitesRead(@TempDir Path work) throws IOException {
    Files.writeString(
        work.resolve("he"), "&FCI NORB=1,NELEC=2 /\n1 1 1 1 1\n-2 1 1 0 0\n0 0 0 0 0");
    Path plan = Files.writeString(work.resolve("plan"), "atoms\tHe_BK\tHe\the\tbk\t2,1\n");
    SuiteMaker.main(new String[] {plan.toString(), work.toString()});
    assertThat(work.resolve("atoms.index")).hasContent("He_BK");
    assertThat(work.resolve("atoms/He_BK.terms"))
        .hasContent(
            """
            #: molecule = He
            #: mapping = bk
            #: hartree-fock = 01
            -1.7500000000 II
            0.7500000000 IZ
            0.7500000000 ZZ
            0.2500000000 ZI
            """);
  }

  @Test
  void aGlobPicksFromASuite() {
    assertThat(Suites.resolve("paper:{Cl2,F2}_*JW*_AS[!3]").orElseThrow())
        .extracting(NamedHamiltonian::name)
        .containsExactly("Cl2_sto-3g_JW_NIST_AS2", "F2_sto-3g_JW_NIST_AS2");
    assertThat(Suites.resolve("lattice:hubbard*").orElseThrow()).hasSize(10);
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> Suites.resolve("paper:Xenon*"))
        .withMessageContaining("Xenon*");
  }

  @Test
  void modelsResolveAndPathsDoNot() {
    assertThat(Suites.resolve("ising").orElseThrow().get(0).name()).isEqualTo("ising_6_open");
    assertThat(Suites.resolve("ising:lattice=3x3,h=0.5").orElseThrow()).hasSize(1);
    assertThat(List.of("paper.txt", "./paper", "hdfs://host/paper", ""))
        .allMatch(spec -> Suites.resolve(spec).isEmpty());
  }

  private static void assertSame(NamedHamiltonian bundled, Path file) {
    NamedHamiltonian read = HamiltonianReader.read(file);
    assertThat(read.hamiltonian().allTerms()).isEqualTo(bundled.hamiltonian().allTerms());
    assertThat(read)
        .extracting(
            NamedHamiltonian::molecule, NamedHamiltonian::mapping, NamedHamiltonian::hartreeFock)
        .containsExactly(bundled.molecule(), bundled.mapping(), bundled.hartreeFock());
  }
}

package dev.trotterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.Spectrum;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.AuthorsFiles;
import dev.trotterbench.testing.ReferenceData;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"aer-reference.csv", "rustiq-counts.csv"})
  void theAuthorsFilesHaveTheTabulatedSizes(String table) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(ReferenceData.resolve(table)).stream()
            .skip(1)
            .map(line -> List.of(line.split(",")).subList(0, 3))
            .distinct()
            .toList();
    assertThat(rows).hasSizeGreaterThan(70);
    for (List<String> row : rows) {
      Hamiltonian read = AuthorsFiles.named(row.get(0)).hamiltonian();
      assertThat(List.of(row.get(0), "" + read.qubits(), "" + read.terms().size())).isEqualTo(row);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "alternating_h2_jw.txt, 4, 14",
    "aqua_h2_631g_jw.txt, 8, 184",
    "classiq_lih.txt, 10, 275",
    "csv_h2_jw_grouped.txt, 4, 14",
    "hamlib_phoenix_lih_parity4.json, 4, 26",
    "hamlib_qedc_bosehubbard.json, 4, 38",
    "molpro_h2.fcidump, 8, 184",
    "openfermion_h2_complex.data, 4, 14",
    "openfermion_h2_fermionic.data, 4, 14",
    "openfermion_molecule_h2.hdf5, 4, 14",
    "quclear_lih_labels.json, 6, 61",
    "quclear_maxcut_blocks.json, 10, 22",
    "symmer_h3p_jw.json, 6, 51"
  })
  void publicFilesAreReadWhole(String file, int qubits, int terms) throws IOException {
    Reading reading = Reading.of(Files.readAllBytes(ReferenceData.resolve("formats/" + file)));
    Hamiltonian read = reading.one().hamiltonian();
    assertThat(List.of(read.qubits(), read.terms().size())).containsExactly(qubits, terms);
    assertThat(reading.warnings).isEmpty();
  }

  /** Qiskit mapped the same molecule from the same integrals, but numbered the qubits otherwise. */
  @Test
  void anFcidumpGivesTheCoefficientsThatQiskitGave() {
    double[] theirs = sortedMagnitudes("alternating_h2_jw.txt");
    assertThat(sortedMagnitudes("qiskit_h2.fcidump")).containsExactly(theirs, within(1e-12));
    assertThat(sortedMagnitudes("csv_h2_jw_grouped.txt")).containsExactly(theirs);
  }

  /** Both spins' orbitals span one space, so only a misread block could tell the spins apart. */
  @Test
  void spinBlocksKeepSpinSymmetry() {
    NamedHamiltonian read = formatsFile("iuhf_blocks.fcidump");
    assertThat(Spectrum.groundEnergy(read, 3, 1))
        .isCloseTo(Spectrum.groundEnergy(read, 1, 3), within(1e-9));
  }

  /** The energy is the file's h + (J − K)/2 over the occupied spin orbitals, summed with NumPy. */
  @Test
  void anUnflaggedUnrestrictedFileHasItsHartreeFockEnergy() {
    assertThat(Spectrum.hartreeFockEnergy(formatsFile("qiskit_oh_unrestricted.fcidump")))
        .isCloseTo(-74.3621715490, within(1e-8));
  }

  /** Neon's file lists its orbital energies, of which the second, fourth and sixth are negative. */
  @Test
  void theOccupiedOrbitalsAreFoundAmongThoseListedBySymmetry() {
    assertThat(formatsFile("psi4_ne_frozen.fcidump").hartreeFock()).isEqualTo("00110011001100");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jw", "bk", "parity"})
  void molecularDataHasItsStoredEnergies(String mapping) throws IOException {
    Path path = ReferenceData.resolve("formats/openfermion_molecule_h2.hdf5");
    NamedHamiltonian read =
        Reading.of(Files.readAllBytes(path)).named("stdin").with("mapping", mapping).one();
    assertThat(read.molecule()).isEqualTo("H2");
    try (HdfFile file = new HdfFile(path)) {
      assertThat(Spectrum.groundEnergy(read, 1, 1))
          .isCloseTo((Double) file.getDatasetByPath("fci_energy").getData(), within(1e-9));
      assertThat(Spectrum.hartreeFockEnergy(read))
          .isCloseTo((Double) file.getDatasetByPath("hf_energy").getData(), within(1e-9));
    }
  }

  /** The file stores both energies. Mirrored labels would miss the first. */
  @Test
  void symmersFileHasItsStoredEnergies() {
    NamedHamiltonian read = formatsFile("symmer_h3p_jw.json");
    assertThat(Spectrum.hartreeFockEnergy(read)).isCloseTo(-1.2463419007866505, within(1e-9));
    assertThat(Spectrum.groundEnergy(read, 1, 1)).isCloseTo(-1.2744126997266851, within(1e-9));
  }

  @Test
  void cirqsExampleHasAnImaginaryTerm() throws IOException {
    byte[] bytes = Files.readAllBytes(ReferenceData.resolve("formats/cirq_paulisum.json"));
    assertThat(Reading.of(bytes).refusal()).contains("not Hermitian");
  }

  private static double[] sortedMagnitudes(String file) {
    return formatsFile(file).hamiltonian().terms().stream()
        .mapToDouble(PauliTerm::magnitude)
        .sorted()
        .toArray();
  }

  private static NamedHamiltonian formatsFile(String name) {
    return HamiltonianReader.read(ReferenceData.resolve("formats/" + name));
  }
}

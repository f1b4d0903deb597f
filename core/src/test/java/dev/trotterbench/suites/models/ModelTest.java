package dev.trotterbench.suites.models;

import static dev.trotterbench.hamiltonian.fermion.Spectrum.groundEnergy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.Spectrum;
import dev.trotterbench.pauli.PauliTerm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
  @Test
  void theIsingRingHasTheGroundEnergyOfFreeFermions() {
    double expected = 0;
    for (int k = 0; k < 6; k++) {
      expected -= Math.sqrt(1 + 0.49 - 1.4 * Math.cos((2 * k + 1) * Math.PI / 6));
    }
    Hamiltonian ring = Model.ISING.generate("lattice=6,boundary=periodic,h=0.7").hamiltonian();
    assertThat(groundEnergy(ring)).isCloseTo(expected, within(1e-10));
  }

  @Test
  void theHeisenbergRingOfSixHasItsClosedFormGroundEnergy() {
    Hamiltonian ring = Model.HEISENBERG.generate("boundary=periodic,j=0.25").hamiltonian();
    assertThat(groundEnergy(ring)).isCloseTo(-1 - Math.sqrt(13) / 2, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jw", "bk", "parity"})
  void hubbardModelsHaveTheirClosedFormEnergies(String mapping) {
    NamedHamiltonian dimer = Model.HUBBARD.generate("lattice=2,u=3,mu=0.5,mapping=" + mapping);
    assertThat(groundEnergy(dimer, 1, 1)).isCloseTo((3 - 5) / 2.0 - 2 * 0.5, within(1e-10));
    assertThat(Spectrum.hartreeFockEnergy(dimer)).isCloseTo(-2 * 0.5, within(1e-10));
    // With no repulsion the levels of a triangle are −2, 1 and 1; a wrong sign would mirror them.
    NamedHamiltonian ring = Model.HUBBARD.generate("boundary=periodic,u=0,mapping=" + mapping);
    assertThat(groundEnergy(ring, 2, 1)).isCloseTo(-3, within(1e-10));
  }

  @Test
  void hubbardElectronsAlternateInSpin() {
    assertThat(Model.HUBBARD.generate("lattice=2x2").hartreeFock()).isEqualTo("01101001");
    assertThat(Model.HUBBARD.generate("lattice=2,electrons=3").hartreeFock()).isEqualTo("1011");
  }

  @Test
  void bondsComeBeforeFieldsAndGridsAreNumberedRowByRow() {
    assertThat(Model.HEISENBERG.generate("lattice=2,jy=2,jz=3,h=4").hamiltonian().terms())
        .containsExactly(
            PauliTerm.of(1, "XX"),
            PauliTerm.of(2, "YY"),
            PauliTerm.of(3, "ZZ"),
            PauliTerm.of(4, "IZ"),
            PauliTerm.of(4, "ZI"));
    assertThat(Model.ISING.generate("lattice=2x3,h=0").hamiltonian().terms())
        .extracting(term -> term.pauli().toString())
        .containsExactly("IIIIZZ", "IIZIIZ", "IIIZZI", "IZIIZI", "ZIIZII", "IZZIII", "ZZIIII");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ISING      | lattice=1                       | ising_1_open                | 1    | 1
          ISING      | lattice=2,boundary=periodic     | ising_2_periodic            | 2    | 3
          ISING      | H=5e-1, lattice=3x3             | ising_3x3_open_h0.5         | 9    | 21
          ISING      | lattice=3x3x3,boundary=periodic | ising_3x3x3_periodic        | 27   | 108
          HEISENBERG | lattice=1000,j=1.0              | heisenberg_1000_open        | 1000 | 2997
          HUBBARD    | lattice=500,mapping=bk          | hubbard_500_open_bk         | 1000 | 3496
          HUBBARD    | lattice=2,u=0.3,mu=0.15         | hubbard_2_open_jw_u0.3_mu0.15 | 4  | 6
          RANDOM     | qubits=1                        | random_qubits1              | 1    | 3
          RANDOM     | qubits=3,weight=2,terms=27      | random_qubits3_weight2_terms27 | 3 | 27
          RANDOM     | qubits=1000,terms=50            | random_qubits1000_terms50   | 1000 | 50
          """)
  void namesAndSizes(Model model, String parameters, String name, int qubits, int terms) {
    NamedHamiltonian generated = model.generate(parameters);
    assertThat(generated.name()).isEqualTo(name);
    assertThat(generated.hamiltonian().qubits()).isEqualTo(qubits);
    assertThat(generated.hamiltonian().terms()).hasSize(terms);
  }

  @ParameterizedTest
  @EnumSource
  void theDescriptionListsTheDefaults(Model model) {
    String listed = model.description().replaceAll(".*:| \\(.*", "");
    assertThat(listed).contains("=");
    assertThat(model.generate(listed)).usingRecursiveComparison().isEqualTo(model.generate(""));
  }

  @Test
  void randomSumsFollowTheirSeedAndWeight() {
    Hamiltonian first = Model.RANDOM.generate("seed=1,weight=3").hamiltonian();
    assertThat(first.terms()).allMatch(term -> term.pauli().weight() == 3);
    assertThat(Model.RANDOM.generate("weight=3,seed=1").hamiltonian().terms())
        .isEqualTo(first.terms());
    assertThat(Model.RANDOM.generate("seed=2,weight=3").hamiltonian().terms())
        .doesNotContainAnyElementsOf(first.terms());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ISING   | sites=4                       | choose from lattice, boundary, j, h
          ISING   | 8                             | KEY=VALUE
          ISING   | h=1,h=2                       | twice
          ISING   | h=NaN                         | takes a number
          ISING   | lattice=0x3                   | lattice is a size
          ISING   | boundary=closed               | open, periodic
          ISING   | lattice=999999999x999999999   | 100,000 qubits
          HUBBARD | lattice=40000                 | letters
          HUBBARD | electrons=7                   | from 0 to 6
          RANDOM  | qubits=2,terms=16             | from 1 to 15
          RANDOM  | qubits=50,terms=2000000000    | 10,000,000 terms
          """)
  void badParametersAreRefused(Model model, String parameters, String cause) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> model.generate(parameters))
        .withMessageStartingWith(model.label())
        .withMessageContaining(cause);
  }
}

package dev.trotterbench.formats;

import static dev.trotterbench.hamiltonian.fermion.Spectrum.groundEnergy;
import static dev.trotterbench.hamiltonian.fermion.Spectrum.hartreeFockEnergy;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two files and all the energies are from Psi4 1.3.2, in STO-3G. */
class FcidumpTest {
  /** r = 0.96 Å and 104.5°, in C2v: the orbitals are listed by symmetry and not by energy. */
  private static final String WATER = new String(Reading.resource("water.fcidump"), UTF_8);

  /** A doublet with atoms at (0, 0, 0), (0, 0, 0.9) and (0, 0.3, 2) Å. */
  private static final String H3 = new String(Reading.resource("h3-uhf.fcidump"), UTF_8);

  private static final double WATER_SCF = -74.963319052601;
  private static final Offset<Double> CLOSE = within(1e-9);

  @ParameterizedTest
  @ValueSource(strings = {"jw", "bk", "parity"})
  void energiesArePsi4s(String mapping) {
    NamedHamiltonian water = Reading.of(WATER).with("mapping", mapping).one();
    assertThat(water.mapping()).isEqualTo(mapping);
    assertThat(hartreeFockEnergy(water)).isCloseTo(WATER_SCF, CLOSE);
    assertThat(groundEnergy(water, 5, 5)).isCloseTo(-75.013154701624, CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jw", "bk", "parity"})
  void anActiveSpaceGivesPsi4sCasciEnergy(String mapping) {
    NamedHamiltonian water =
        Reading.of(WATER).with("mapping", mapping).with("active-space", "4,4").one();
    assertThat(water.hamiltonian().qubits()).isEqualTo(8);
    assertThat(hartreeFockEnergy(water)).isCloseTo(WATER_SCF, CLOSE);
    assertThat(groundEnergy(water, 2, 2)).isCloseTo(-74.970809671590, CLOSE);
  }

  @Test
  void theThreeUnrestrictedLayoutsGivePsi4sEnergies() {
    for (String text : List.of(H3, inSpinBlocks(H3), stacked(H3))) {
      Reading reading = Reading.of(text);
      NamedHamiltonian h3 = reading.one();
      assertThat(hartreeFockEnergy(h3)).isCloseTo(-1.546389306693, CLOSE);
      assertThat(groundEnergy(h3, 2, 1)).isCloseTo(-1.572317668073, CLOSE);
      assertThat(reading.warnings).isEmpty();
      assertThat(hartreeFockEnergy(reading.with("active-space", "1,2").one()))
          .isCloseTo(-1.546389306693, CLOSE);
    }
  }

  @Test
  void spellingAndRepeatedIntegralsChangeNothing() {
    String expected = Reading.of(WATER).terms();
    String rows = WATER.substring(WATER.indexOf("&END") + 4);
    for (String text :
        List.of(
            WATER.replace("&END", "/").replace("E-", "D-").replace("E+", "d+"),
            "Water at rest\n $fci norb = 7, nelec=10 ! ten\n orbsym=4*1,2,2*3 $end" + rows,
            WATER.replace("\n", " ! a remark\r\n"),
            WATER + rows)) {
      assertThat(Reading.of(text).terms()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NELEC=2 /~1 1 1 0 0                       | NORB
          NORB=2 /~1 1 1 0 0                        | NELEC
          NORB=2, NELEC=5 /~1 1 1 0 0               | do not fit
          NORB=2, NELEC=2~1 1 1 0 0                 | &END
          NORB=2, NELEC=2 /~1 1 1 1 1               | cut off
          NORB=2, NELEC=2 /~1 1 1 0                 | line 2: expected four orbital indices
          NORB=2, NELEC=2 /~1 3 1 1 1               | line 2: orbital 3 is not among 1 to 2
          NORB=2, NELEC=2 /~1 1 1 1 0               | line 2: orbital 0
          NORB=2, NELEC=2 /~NaN 1 1 0 0             | line 2: 'NaN' is not a finite
          NORB=2, NELEC=2 /~(1,0) 1 1 0 0           | complex
          NORB=2, NELEC=2 /~1 1 2 0 0~2 2 1 0 0     | line 3: this integral or a symmetric form
          NORB=2, NELEC=2, TREL=.TRUE. /            | relativistic
          NORB=4, NELEC=2, UHF=.TRUE. /~1 1 2 0 0   | unlike spins
          NORB=2, NELEC=2, IUHF=1 /~1 1 1 0 0       | IUHF=1
          """)
  void faultsAreRefusedByName(String text, String cause) {
    assertThat(Reading.of("&FCI " + text.replace('~', '\n')).refusal()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3,4", "12,7", "4,5", "6,2"})
  void anImpossibleActiveSpaceIsRefused(String space) {
    assertThat(Reading.of(WATER).with("active-space", space).refusal()).contains("--active-space");
  }

  private static String stacked(String interleaved) {
    StringBuilder text = new StringBuilder("&FCI NORB=3, NELEC=3, MS2=0 &END\n");
    for (String[] row : rows(interleaved)) {
      text.append(row[0]);
      for (int i = 1; i <= 4; i++) {
        int index = Integer.parseInt(row[i]);
        text.append(' ').append(index == 0 ? 0 : (index + 1) / 2 + 3 * (1 - index % 2));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String inSpinBlocks(String interleaved) {
    Map<Integer, String> blocks = new TreeMap<>();
    for (String[] row : rows(interleaved)) {
      int i = Integer.parseInt(row[1]);
      int k = Integer.parseInt(row[3]);
      int block = i == 0 ? 5 : k == 0 ? 4 - i % 2 : i % 2 != k % 2 ? 2 : 1 - i % 2;
      StringBuilder line = new StringBuilder(row[0]);
      for (int column = 1; column <= 4; column++) {
        line.append(' ').append((Integer.parseInt(row[column]) + 1) / 2);
      }
      blocks.merge(block, line + "\n", String::concat);
    }
    return "&FCI NORB=3, NELEC=3, MS2=1, IUHF=1 /\n" + String.join("0 0 0 0 0\n", blocks.values());
  }

  private static List<String[]> rows(String fcidump) {
    return fcidump
        .substring(fcidump.indexOf("&END\n") + 5)
        .lines()
        .map(line -> line.strip().split("\\s+"))
        .toList();
  }
}

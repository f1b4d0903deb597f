package dev.trotterbench.hamiltonian.fermion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.Dense;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MappingTest {
  private static final int MODES = 5;

  @ParameterizedTest
  @EnumSource
  void majoranasAnticommutePastOneWord(Mapping mapping) {
    List<PauliString> majoranas = new ArrayList<>();
    for (int mode = 0; mode < 70; mode++) {
      majoranas.add(mapping.evenMajorana(mode, 70));
      majoranas.add(mapping.oddMajorana(mode, 70));
    }
    for (PauliString one : majoranas) {
      assertThat(majoranas).filteredOn(one::commutesWith).containsExactly(one);
    }
  }

  @Test
  void termsAreSortedByTheirListsOfFactors() {
    FermionSum sum = new FermionSum(Mapping.JW, 3);
    sum.addOneBody(2, 0, 1);
    sum.addTwoBody(0, 0, 2, 2, 1);
    sum.addTwoBody(0, 0, 1, 1, 1);
    assertThat(sum.toHamiltonian(0).allTerms())
        .extracting(term -> term.pauli().toString())
        .containsExactly("III", "XZX", "YZY", "IIZ", "IZZ", "ZIZ", "IZI", "ZII");
  }

  @Property(tries = 150, seed = "1")
  void aTwoBodyTermActsAsItsLadderOperatorsDo(@ForAll long seed, @ForAll Mapping mapping) {
    int[] m = new Random(seed).ints(4, 0, MODES).toArray();
    FermionSum sum = new FermionSum(mapping, MODES);
    sum.addTwoBody(m[0], m[1], m[2], m[3], 2);
    Hamiltonian mapped = sum.toHamiltonian(0);

    ZMatrixRMaj expected = new ZMatrixRMaj(1 << MODES, 1 << MODES);
    List<List<Integer>> forms = new ArrayList<>();
    for (int first = 0; first < 4; first++) {
      for (int third : new int[] {first ^ 2, first ^ 3}) {
        forms.add(List.of(m[first], m[first ^ 1], m[third], m[third ^ 1]));
      }
    }
    forms.stream().distinct().forEach(form -> addLadderProduct(form, mapping, expected));
    ZMatrixRMaj actual = Dense.scaled(0, 0, expected);
    for (PauliTerm term : mapped.allTerms()) {
      actual = Dense.plus(actual, Dense.scaled(term.coefficient(), 0, Dense.of(term.pauli())));
    }
    assertThat(Dense.distance(actual, expected)).isLessThan(1e-12);
  }

  /** Adds a†p a†r as aq, worked out on occupation numbers. */
  private static void addLadderProduct(List<Integer> pqrs, Mapping mapping, ZMatrixRMaj matrix) {
    int[] applied = {pqrs.get(1), pqrs.get(3), pqrs.get(2), pqrs.get(0)};
    for (int before = 0; before < 1 << MODES; before++) {
      int state = before;
      int amplitude = 1;
      for (int step = 0; step < 4; step++) {
        int bit = 1 << applied[step];
        boolean allowed = ((state & bit) != 0) == (step < 2);
        amplitude *= allowed ? 1 - 2 * (Integer.bitCount(state & (bit - 1)) % 2) : 0;
        state ^= bit;
      }
      int row = index(state, mapping);
      int column = index(before, mapping);
      matrix.setReal(row, column, matrix.getReal(row, column) + amplitude);
    }
  }

  private static int index(int occupied, Mapping mapping) {
    return Integer.parseInt(mapping.encode(BitSet.valueOf(new long[] {occupied}), MODES), 2);
  }
}

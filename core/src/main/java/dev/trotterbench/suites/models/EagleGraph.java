package dev.trotterbench.suites.models;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The heavy hexagons of IBM's 127-qubit Eagle processors, numbered as IBM does. Seven chains lie on
 * the even rows of a 13 × 15 grid, and every fourth column of the odd rows has a qubit that links
 * two.
 */
final class EagleGraph {
  static final int SITES = 127;

  private static final int ROWS = 13;
  private static final int COLUMNS = 15;

  /** Each site's place in the grid, counted row by row. */
  private static final List<Integer> PLACES =
      IntStream.range(0, ROWS * COLUMNS).filter(EagleGraph::hasSite).boxed().toList();

  private EagleGraph() {}

  static List<Lattice.Bond> bonds() {
    List<Lattice.Bond> bonds = new ArrayList<>();
    for (int site = 0; site < SITES; site++) {
      int place = PLACES.get(site);
      if ((place + 1) % COLUMNS != 0 && PLACES.contains(place + 1)) {
        bonds.add(new Lattice.Bond(site, site + 1));
      }
      if (PLACES.contains(place + COLUMNS)) {
        bonds.add(new Lattice.Bond(site, PLACES.indexOf(place + COLUMNS)));
      }
    }
    return bonds;
  }

  /** A row has an odd length, so neighbours' places differ in parity. */
  static int sublattice(int site) {
    return PLACES.get(site) % 2;
  }

  private static boolean hasSite(int place) {
    int row = place / COLUMNS;
    boolean isCutCorner = place == COLUMNS - 1 || place == (ROWS - 1) * COLUMNS;
    return row % 2 == 0 ? !isCutCorner : place % COLUMNS % 4 == (row - 1) % 4;
  }
}

package dev.trotterbench.suites.models;

import dev.trotterbench.formats.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/**
 * A chain, a rectangular grid, or the {@link EagleGraph}. Sites are numbered row by row: the last
 * side runs fastest.
 */
final class Lattice {
  static final String EAGLE = "eagle";

  /** Empty for the Eagle. */
  private final int[] sides;

  private final int sites;
  private final boolean periodic;

  record Bond(int first, int second) {}

  /** Reads the parameters {@code lattice} and {@code boundary}. */
  Lattice(Parameters parameters, String defaultShape) {
    String shape = parameters.text("lattice", defaultShape);
    if (shape.equals(EAGLE)) {
      sides = new int[0];
      sites = EagleGraph.SITES;
      periodic = false;
      parameters.addToName(EAGLE);
      return;
    }
    if (!shape.matches("[1-9]\\d{0,8}(x[1-9]\\d{0,8}){0,2}")) {
      throw parameters.refusal(
          "lattice is a size such as 8, 3x3 or 2x2x2, or eagle, not '" + shape + "'");
    }
    sides = Arrays.stream(shape.split("x")).mapToInt(Integer::parseInt).toArray();
    long count = 1;
    StringJoiner name = new StringJoiner("x");
    for (int side : sides) {
      count *= side;
      Limits.check(parameters.model(), 0, count);
      name.add(Integer.toString(side));
    }
    sites = (int) count;
    periodic = parameters.choice("boundary", "open", "periodic").equals("periodic");
    parameters.addToName(name + (periodic ? "_periodic" : "_open"));
  }

  int sites() {
    return sites;
  }

  /** Nearest neighbours, site by site. A periodic side of two keeps its one bond. */
  List<Bond> bonds() {
    if (sides.length == 0) {
      return EagleGraph.bonds();
    }
    List<Bond> bonds = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      int stride = 1;
      for (int axis = sides.length - 1; axis >= 0; axis--) {
        int coordinate = site / stride % sides[axis];
        if (coordinate + 1 < sides[axis]) {
          bonds.add(new Bond(site, site + stride));
        } else if (periodic && sides[axis] > 2) {
          bonds.add(new Bond(site, site - coordinate * stride));
        }
        stride *= sides[axis];
      }
    }
    return bonds;
  }

  /** The site's colour on a chessboard: 0 for site 0, or 1. */
  int sublattice(int site) {
    if (sides.length == 0) {
      return EagleGraph.sublattice(site);
    }
    int coordinateSum = 0;
    int rest = site;
    for (int axis = sides.length - 1; axis >= 0; axis--) {
      coordinateSum += rest % sides[axis];
      rest /= sides[axis];
    }
    return coordinateSum % 2;
  }
}

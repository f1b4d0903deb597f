package dev.trotterbench.formats.hdf5;

import dev.trotterbench.formats.scan.ByteBudget;
import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.Limit;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.formats.terms.Metadata;
import dev.trotterbench.formats.terms.Molecule;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.Determinant;
import dev.trotterbench.hamiltonian.fermion.Integrals;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.Arrays;
import java.util.List;

/** Reads the file in which OpenFermion's MolecularData saves a molecule and its integrals. */
final class MolecularData {
  private static final String ONE_BODY = "one_body_integrals";
  private static final String TWO_BODY = "two_body_integrals";

  private final Source source;
  private final Group file;
  private final ByteBudget budget;

  MolecularData(Source source, Group file, ByteBudget budget) {
    this.source = source;
    this.file = file;
    this.budget = budget;
  }

  static boolean isIn(Group file) {
    return file.getChildren()
        .keySet()
        .containsAll(List.of(ONE_BODY, TWO_BODY, "nuclear_repulsion"));
  }

  NamedHamiltonian read() {
    int[] shape = dataset(ONE_BODY).getDimensions();
    if (shape.length == 0 || dataset(TWO_BODY).getDimensions().length == 0) {
      throw source.refusal(
          "this MolecularData holds no integrals; run its SCF calculation, and save it again");
    }
    Limit.ORBITALS.check(shape[0], source.place());
    Integer flag = source.options().electrons();
    int electrons = flag != null ? flag : (int) number("n_electrons");
    Determinant state =
        Molecule.determinant(
            source, integrals(shape[0]), electrons, (int) number("multiplicity") - 1);
    Metadata metadata = new Metadata(source);
    // OpenFermion names a molecule as in H2_sto-3g_singlet_0.7414.
    if (file.getChild("name") instanceof Dataset name
        && name.isScalar()
        && name.getData() instanceof String text) {
      metadata.set("molecule", text.replaceFirst("_.*", ""), new Cursor(source, text));
    }
    return Molecule.toQubits(source, metadata, state);
  }

  private Integrals integrals(int n) {
    double[] oneBody = numbers(ONE_BODY, n, n);
    double[] twoBody = numbers(TWO_BODY, n, n, n, n);
    Integrals integrals = Integrals.restricted(n);
    integrals.setConstant(number("nuclear_repulsion"));
    for (int i = 0; i < oneBody.length; i++) {
      integrals.setOneBody(i / n * 2, i % n * 2, agreed(oneBody[i], oneBody[i % n * n + i / n]));
    }
    for (int i = 0; i < twoBody.length; i++) {
      // The entry [p, q, r, s] is the integral (ps|qr) of the chemists' order.
      int p = i / (n * n * n);
      int q = i / (n * n) % n;
      int r = i / n % n;
      int s = i % n;
      agreed(twoBody[i], twoBody[((s * n + q) * n + r) * n + p]);
      agreed(twoBody[i], twoBody[((q * n + p) * n + s) * n + r]);
      if (twoBody[i] != 0) {
        integrals.setTwoBody(2 * p, 2 * s, 2 * q, 2 * r, twoBody[i]);
      }
    }
    return integrals;
  }

  private double agreed(double integral, double symmetricForm) {
    if (Math.abs(integral - symmetricForm) > Molecule.SYMMETRY_TOLERANCE) {
      throw source.refusal(
          "the integrals lack the symmetry of real orbitals: %s should equal %s"
              .formatted(integral, symmetricForm));
    }
    return integral;
  }

  private double[] numbers(String name, int... shape) {
    Dataset dataset = dataset(name);
    if (Arrays.equals(dataset.getDimensions(), shape)) {
      budget.spend(dataset.getSizeInBytes(), source);
      if (dataset.getDataFlat() instanceof double[] values
          && Arrays.stream(values).allMatch(value -> Math.abs(value) < Molecule.LARGEST_INTEGRAL)) {
        return values;
      }
    }
    throw source.refusal(
        name + " is not an array of finite real numbers of the shape " + Arrays.toString(shape));
  }

  private double number(String name) {
    Dataset dataset = dataset(name);
    if (dataset.isScalar()
        && dataset.getData() instanceof Number number
        && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw source.refusal(name + " is not a number");
  }

  private Dataset dataset(String name) {
    if (file.getChild(name) instanceof Dataset dataset) {
      return dataset;
    }
    throw source.refusal("this MolecularData has no dataset " + name);
  }
}

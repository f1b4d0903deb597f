package dev.trotterbench.suites;

import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Writes the bundled molecular suites, by mapping Psi4's FCIDUMP files to qubits. The script {@code
 * datasets/remake} runs it.
 */
final class SuiteMaker {
  /** The SCF is converged no further. Rounding also makes terms that symmetry relates tie. */
  private static final int DECIMALS = 10;

  private SuiteMaker() {}

  /**
   * Takes the plan and the folder to fill. A line of the plan holds suite, name, molecule, FCIDUMP
   * file, mapping and active space, separated by tabs.
   */
  public static void main(String[] arguments) throws IOException {
    Path plan = Path.of(arguments[0]);
    Path folder = Path.of(arguments[1]);
    Map<String, SortedSet<String>> suites = new HashMap<>();
    for (String line : Files.readAllLines(plan)) {
      String[] row = line.split("\t", -1);
      Path file = folder.resolve(row[0]).resolve(row[1] + StoredSuite.FILE_EXTENSION);
      Files.createDirectories(folder.resolve(row[0]));
      Files.writeString(file, text(row[2], plan.resolveSibling(row[3]), row[4], row[5]));
      suites.computeIfAbsent(row[0], suite -> new TreeSet<>()).add(row[1]);
    }
    for (Map.Entry<String, SortedSet<String>> suite : suites.entrySet()) {
      Files.write(folder.resolve(suite.getKey() + StoredSuite.INDEX_EXTENSION), suite.getValue());
    }
  }

  /** The paper's operators have no active space, and no Hartree–Fock state that means anything. */
  private static String text(String molecule, Path fcidump, String mapping, String activeSpace)
      throws IOException {
    Map<String, String> flags = new HashMap<>(Map.of("mapping", mapping));
    if (!activeSpace.isEmpty()) {
      flags.put("active-space", activeSpace);
    }
    NamedHamiltonian mapped;
    try (InputStream in = Files.newInputStream(fcidump)) {
      mapped =
          HamiltonianReader.read(fcidump.toString(), in, ReadOptions.of(flags), System.err::println)
              .get(0);
    }
    StringBuilder text = new StringBuilder();
    text.append("#: molecule = " + molecule + "\n#: mapping = " + mapping + "\n");
    if (!activeSpace.isEmpty()) {
      text.append("#: hartree-fock = " + mapped.hartreeFock() + "\n");
    }
    for (PauliTerm term : mapped.hamiltonian().allTerms()) {
      BigDecimal rounded =
          new BigDecimal(term.coefficient()).setScale(DECIMALS, RoundingMode.HALF_EVEN);
      text.append(rounded.toPlainString() + " " + term.pauli() + "\n");
    }
    return text.toString();
  }
}

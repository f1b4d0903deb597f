package dev.trotterbench.benchmarks;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.Topology;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The HamLib files of the data folder, and what other compilers' authors recorded for them. */
final class HamlibPeers {
  /** Two-qubit gates and their layers. */
  record Size(int gates, int depth) {}

  private static final Set<String> ROUTING_TOOLS = Set.of("qiskit-2.2.0", "tket-2.6.0", "bqskit");

  private final Path file;
  private final List<CSVRecord> rows;

  HamlibPeers(Path folder) {
    file = folder.resolve("peers.csv");
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).build();
    try (Reader text = Files.newBufferedReader(file)) {
      rows = format.parse(text).getRecords();
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(file + ": cannot be read as the table of the peers' figures", e);
    }
  }

  /** In the order of their names. */
  List<Path> inputs() {
    return BenchmarkInputs.filesIn(file.resolveSibling("inputs"));
  }

  static String nameOf(Path input) {
    return input.getFileName().toString().replaceFirst("\\.txt(\\.gz)?$", "");
  }

  /** The least gates and the least depth, each by itself, of the tools that keep the order. */
  Size bestInOrder(String hamiltonian) {
    return least(hamiltonian, Topology.ALL_TO_ALL, row -> row.get("same_product").equals("yes"));
  }

  Size phoenix(String hamiltonian) {
    return least(hamiltonian, Topology.ALL_TO_ALL, row -> row.get("tool").equals("phoenix++"));
  }

  Size bestOn(Topology topology, String hamiltonian) {
    return least(hamiltonian, topology, row -> ROUTING_TOOLS.contains(row.get("tool")));
  }

  private Size least(String hamiltonian, Topology topology, Predicate<CSVRecord> tools) {
    return rows.stream()
        .filter(row -> row.get("hamiltonian").equals(hamiltonian))
        .filter(row -> row.get("topology").equals(topology.label()))
        .filter(tools)
        .map(
            row ->
                new Size(
                    Integer.parseInt(row.get("two_qubit_gates")),
                    Integer.parseInt(row.get("two_qubit_depth"))))
        .reduce((a, b) -> new Size(Math.min(a.gates, b.gates), Math.min(a.depth, b.depth)))
        .orElseThrow(
            () ->
                new BadInputException(
                    file + ": a peer's figure for " + hamiltonian + " is missing"));
  }
}

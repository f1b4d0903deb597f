package dev.trotterbench.benchmarks;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.Topology;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** What other compilers' authors recorded for the HamLib files on the topologies. */
final class HamlibPeers {
  /** Two-qubit gates and their layers. */
  record Size(int gates, int depth) {
    /** The least gates and the least depth, each by itself. */
    Size least(Size other) {
      return new Size(Math.min(gates, other.gates), Math.min(depth, other.depth));
    }
  }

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

  static String nameOf(Path input) {
    return input.getFileName().toString().replaceFirst("\\.txt(\\.gz)?$", "");
  }

  Size bestOn(Topology topology, String hamiltonian) {
    return rows.stream()
        .filter(row -> row.get("hamiltonian").equals(hamiltonian))
        .filter(row -> row.get("topology").equals(topology.label()))
        .filter(row -> ROUTING_TOOLS.contains(row.get("tool")))
        .map(
            row ->
                new Size(
                    Integer.parseInt(row.get("two_qubit_gates")),
                    Integer.parseInt(row.get("two_qubit_depth"))))
        .reduce(Size::least)
        .orElseThrow(
            () ->
                new BadInputException(
                    file + ": a peer's figure for " + hamiltonian + " is missing"));
  }
}

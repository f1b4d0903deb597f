package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.DeviceCompiler;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.hamiltonian.Hamiltonian;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The synthesis {@code network} on the topologies, against other compilers' recorded figures. */
final class HamLibDevicesTable implements Measurement {
  private static final Set<String> TOOLS = Set.of("qiskit-2.2.0", "tket-2.6.0", "bqskit");
  private static final List<Topology> TOPOLOGIES =
      List.of(Topology.LINE, Topology.SQUARE, Topology.HEAVY_HEX);

  // The columns of peers.csv.
  private static final int NAME = 0;
  private static final int TOOL = 3;
  private static final int TOPOLOGY = 4;
  private static final int GATES = 6;
  private static final int DEPTH = 7;

  /** Our figures for one file over the peers' least. */
  private record Ratios(String name, boolean fitted, double gates, double depth, double seconds) {}

  @Override
  public String name() {
    return "hamlib-devices";
  }

  @Override
  public String caption() {
    return "`given` and `network` at the default effort on the HamLib files, over the least that"
        + " Qiskit, tket or BQSKit has on record for each file: geometric means. Constants were"
        + " fitted on the first, third, fifth… file in the order of their names, and the others were"
        + " held out. The CPU time includes the check.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table =
        new Markdown(
            "Topology",
            "Files",
            "Two-qubit gates",
            "Two-qubit depth",
            "Files that are deeper",
            "Longest CPU time",
            "Files with more gates");
    Path folder = Path.of(inputs.data(), "hamlib");
    if (!Files.exists(folder)) {
      table.missingRow("All");
      return table;
    }
    try (Stream<Path> listed = Files.list(folder.resolve("inputs"))) {
      List<Path> files = listed.sorted().toList();
      List<List<String>> peers =
          Files.readAllLines(folder.resolve("peers.csv")).stream()
              .map(line -> List.of(line.split(",", -1)))
              .filter(row -> TOOLS.contains(row.get(TOOL)))
              .toList();
      for (Topology topology : TOPOLOGIES) {
        List<Ratios> all = new ArrayList<>();
        files.forEach(file -> all.add(compile(file, all.size() % 2 == 0, topology, peers)));
        addRow(table, topology, "fitted", all.stream().filter(Ratios::fitted).toList());
        addRow(table, topology, "held out", all.stream().filter(file -> !file.fitted()).toList());
        addRow(table, topology, "all", all);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }

  private static Ratios compile(
      Path file, boolean fitted, Topology topology, List<List<String>> peers) {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.txt(\\.gz)?$", "");
    Hamiltonian hamiltonian = HamiltonianReader.read(file).hamiltonian();
    CompileOptions options =
        CompileOptions.builder().ordering("given").synthesis("network").build();
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    Circuit circuit = DeviceCompiler.compile(hamiltonian, options, Target.of(topology)).circuit();
    double seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;
    List<List<String>> recorded =
        peers.stream()
            .filter(row -> row.get(NAME).equals(name) && row.get(TOPOLOGY).equals(topology.label()))
            .toList();
    Ratios ratios =
        new Ratios(
            name,
            fitted,
            circuit.cnots() / least(recorded, GATES),
            circuit.twoQubitDepth() / least(recorded, DEPTH),
            seconds);
    System.err.println("  " + topology.label() + ", " + ratios);
    return ratios;
  }

  private static double least(List<List<String>> rows, int column) {
    return rows.stream()
        .mapToDouble(row -> Double.parseDouble(row.get(column)))
        .min()
        .orElseThrow();
  }

  private static void addRow(Markdown table, Topology topology, String half, List<Ratios> files) {
    List<Ratios> losers = files.stream().filter(file -> file.gates() > 1).toList();
    table.row(
        topology.label(),
        files.size() + ", " + half,
        Markdown.ratio(geometricMean(files, Ratios::gates)),
        Markdown.ratio(geometricMean(files, Ratios::depth)),
        Markdown.count(files.stream().filter(file -> file.depth() > 1).count()),
        Markdown.seconds(files.stream().mapToDouble(Ratios::seconds).max().orElse(0)),
        half.equals("all")
            ? Markdown.count(losers.size())
            : losers.stream()
                .map(file -> String.format(Locale.ROOT, "`%s` %.2f×", file.name(), file.gates()))
                .collect(Collectors.joining(", ")));
  }

  private static double geometricMean(List<Ratios> files, ToDoubleFunction<Ratios> ratio) {
    return Math.exp(files.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
  }
}

package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.HamlibPeers.Size;
import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.DeviceCompiler;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.hamiltonian.Hamiltonian;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The synthesis {@code network} on the topologies, against other compilers. */
final class HamLibDevicesTable {
  static final Measurement TABLE =
      new Measurement(
          "hamlib-devices",
          "`given` and `network` at the default effort on the HamLib files, over the least that"
              + " Qiskit, tket or BQSKit has on record for each file: geometric means. Constants were"
              + " fitted on the first, third, fifth… file in the order of their names, and the others were"
              + " held out. The CPU time includes the check.",
          inputs ->
              measure(
                  inputs,
                  folder -> {
                    HamlibPeers recorded = new HamlibPeers(folder);
                    return (file, topology) ->
                        Optional.of(recorded.bestOn(topology, HamlibPeers.nameOf(file)));
                  }));

  static final Measurement LIVE =
      new Measurement(
          "hamlib-routed",
          "The table `hamlib-devices` against the live tools of `hamlib`, which take hours at first.",
          inputs ->
              measure(
                  inputs,
                  folder -> {
                    LiveRivals live = new LiveRivals(LiveRivals.CACHE);
                    return (file, topology) ->
                        live.sizes(HamiltonianReader.read(file), topology).values().stream()
                            .reduce(Size::least);
                  }));

  private interface Peers {
    Optional<Size> best(Path file, Topology topology);
  }

  private static final List<Topology> TOPOLOGIES =
      List.of(Topology.LINE, Topology.SQUARE, Topology.HEAVY_HEX);

  /** Our figures for one file over the peers' least. */
  private record Ratios(String name, boolean fitted, double gates, double depth, double seconds) {}

  private HamLibDevicesTable() {}

  private static Markdown measure(BenchmarkInputs inputs, Function<Path, Peers> peersOf) {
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
    Peers peers = peersOf.apply(folder);
    List<Path> files = BenchmarkInputs.filesIn(folder.resolve("inputs"));
    for (Topology topology : TOPOLOGIES) {
      List<Ratios> all = new ArrayList<>();
      for (Path file : files) {
        boolean fitted = files.indexOf(file) % 2 == 0;
        peers
            .best(file, topology)
            .ifPresent(peer -> all.add(compile(file, fitted, topology, peer)));
      }
      addRow(table, topology, "fitted", all.stream().filter(Ratios::fitted).toList());
      addRow(table, topology, "held out", all.stream().filter(file -> !file.fitted()).toList());
      addRow(table, topology, "all", all);
    }

    return table;
  }

  private static Ratios compile(Path file, boolean fitted, Topology topology, Size peer) {
    String name = HamlibPeers.nameOf(file);
    Hamiltonian hamiltonian = HamiltonianReader.read(file).hamiltonian();
    CompileOptions options =
        CompileOptions.builder().ordering("given").synthesis("network").build();
    Timed<Circuit> timed =
        Timed.of(() -> DeviceCompiler.compile(hamiltonian, options, Target.of(topology)).circuit());
    double gates = (double) timed.result().cnots() / peer.gates();
    double depth = (double) timed.result().twoQubitDepth() / peer.depth();
    Ratios ratios = new Ratios(name, fitted, gates, depth, timed.seconds());
    System.err.println("  " + topology.label() + ", " + ratios);
    return ratios;
  }

  private static void addRow(Markdown table, Topology topology, String half, List<Ratios> files) {
    List<Ratios> losers = files.stream().filter(file -> file.gates() > 1).toList();
    table.row(
        topology.label(),
        files.size() + ", " + half,
        Markdown.ratio(HamlibTable.geometricMean(files.stream().mapToDouble(Ratios::gates))),
        Markdown.ratio(HamlibTable.geometricMean(files.stream().mapToDouble(Ratios::depth))),
        Markdown.count(files.stream().filter(file -> file.depth() > 1).count()),
        Markdown.seconds(files.stream().mapToDouble(Ratios::seconds).max().orElse(0)),
        half.equals("all")
            ? Markdown.count(losers.size())
            : losers.stream()
                .map(file -> String.format(Locale.ROOT, "`%s` %.2f×", file.name(), file.gates()))
                .collect(Collectors.joining(", ")));
  }
}

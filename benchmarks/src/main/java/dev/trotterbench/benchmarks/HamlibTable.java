package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.HamlibFile.Contender;
import dev.trotterbench.benchmarks.HamlibFile.Outcome;
import dev.trotterbench.workbench.grid.Adapter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The circuits of {@code network} for HamLib's Hamiltonians, against the other compilers. */
final class HamlibTable {
  static final Measurement TABLE =
      new Measurement(
          "hamlib",
          "`network` on the files of DIR/hamlib, for one first-order step at the default effort."
              + " Gates and depth are geometric means of ours over the least of Qiskit, its MCTS, tket and PHOENIX, each run here for up to 25 s of CPU. A file that none finishes is left out. Constants"
              + " were fitted on the first, third and so on by name, and the others are held out.",
          HamlibTable::measure);

  private static final List<Contender> REORDERED = List.of(Contender.FREE, Contender.LAYERS);

  private HamlibTable() {}

  private static Markdown measure(BenchmarkInputs inputs) {
    Markdown table =
        new Markdown(
            "Method",
            "Files",
            "Gates",
            "Depth",
            "Worst file's gates",
            "Longest CPU time",
            "At effort 1");
    Path folder = Path.of(inputs.data(), "hamlib");
    if (inputs.data().isEmpty() || !Files.isDirectory(folder.resolve("inputs"))) {
      table.missingRow("HamLib");
      return table;
    }
    LiveRivals live = new LiveRivals(LiveRivals.CACHE);
    List<HamlibFile> files = measured(folder, live);
    for (Contender contender : Contender.values()) {
      addMeans(table, contender, "all", files);
      addMeans(table, contender, "fitted", files.stream().filter(file -> !file.heldOut()).toList());
      addMeans(table, contender, "held out", files.stream().filter(HamlibFile::heldOut).toList());
    }
    return table
        .then("`free` against each tool, on the files that it finished:", byTool(files, live))
        .then("The files on which a peer has fewer gates or less depth:", losses(files))
        .then("`commutator_norm` against `given`'s, where that is not 0:", norms(files))
        .then("The process fidelity of `given`, `free` and `layers`:", fidelities(files))
        .then("Gates / depth and `commutator_norm`, file by file:", details(files));
  }

  private static List<HamlibFile> measured(Path folder, LiveRivals live) {
    List<Path> inputs = BenchmarkInputs.filesIn(folder.resolve("inputs"));
    List<HamlibFile> files = new ArrayList<>();
    for (Path path : inputs) {
      System.err.println("  hamlib, " + path.getFileName());
      HamlibFile.measure(path, inputs.indexOf(path) % 2 == 1, live).ifPresent(files::add);
    }

    return files;
  }

  private static void addMeans(
      Markdown table, Contender contender, String half, List<HamlibFile> files) {
    if (!files.isEmpty()) {
      table.row(
          contender.label(),
          files.size() + " " + half,
          fixed(geometricMean(values(files, contender, Outcome::gates))),
          fixed(geometricMean(values(files, contender, Outcome::depth))),
          fixed(values(files, contender, Outcome::gates).max().orElseThrow()),
          Markdown.seconds(values(files, contender, Outcome::seconds).max().orElseThrow()),
          Markdown.seconds(values(files, contender, Outcome::quickSeconds).max().orElseThrow()));
    }
  }

  private static Markdown byTool(List<HamlibFile> files, LiveRivals live) {
    Markdown table = new Markdown("Tool", "Files", "Gates", "Depth");
    for (Adapter tool : Adapter.values()) {
      List<Outcome> finished =
          files.stream()
              .filter(file -> file.rivals().containsKey(tool))
              .map(
                  file ->
                      file.of(Contender.FREE)
                          .against(Objects.requireNonNull(file.rivals().get(tool))))
              .toList();
      table.row(
          "`" + live.revision(tool) + "`",
          Markdown.count(finished.size()),
          fixed(geometricMean(finished.stream().mapToDouble(Outcome::gates))),
          fixed(geometricMean(finished.stream().mapToDouble(Outcome::depth))));
    }
    return table;
  }

  private static Markdown losses(List<HamlibFile> files) {
    Markdown table = new Markdown("Method", "File", "Gates", "Depth");
    for (Contender contender : List.of(Contender.GIVEN, Contender.FREE, Contender.FREE_DEPTH)) {
      for (HamlibFile file : files) {
        Outcome outcome = file.of(contender);
        if (outcome.gates() > 1 || outcome.depth() > 1) {
          table.row(contender.label(), code(file), fixed(outcome.gates()), fixed(outcome.depth()));
        }
      }
    }
    return table;
  }

  private static Markdown norms(List<HamlibFile> files) {
    Markdown table = new Markdown("Method", "Files", "Median", "Lower", "Over 1.5 times", "Worst");
    for (Contender contender : REORDERED) {
      double[] ratios =
          files.stream()
              .filter(file -> file.of(Contender.GIVEN).commutatorNorm() > 0)
              .mapToDouble(
                  file ->
                      file.of(contender).commutatorNorm()
                          / file.of(Contender.GIVEN).commutatorNorm())
              .sorted()
              .toArray();
      if (ratios.length > 0) {
        table.row(
            contender.label(),
            Markdown.count(ratios.length),
            Markdown.ratio((ratios[ratios.length / 2] + ratios[(ratios.length - 1) / 2]) / 2),
            Markdown.count(DoubleStream.of(ratios).filter(ratio -> ratio < 0.999).count()),
            Markdown.count(DoubleStream.of(ratios).filter(ratio -> ratio > 1.5).count()),
            Markdown.ratio(ratios[ratios.length - 1]));
      }
    }
    return table;
  }

  private static Markdown fidelities(List<HamlibFile> files) {
    Markdown table = new Markdown("File", "At t = 1", "At t = 1/√Σc²");
    for (HamlibFile file : files) {
      if (!Double.isNaN(file.of(Contender.GIVEN).scaledFidelity())) {
        table.row(
            code(file),
            fidelities(file, Outcome::fidelity),
            fidelities(file, Outcome::scaledFidelity));
      }
    }
    return table;
  }

  private static String fidelities(HamlibFile file, ToDoubleFunction<Outcome> fidelity) {
    return Stream.concat(Stream.of(Contender.GIVEN), REORDERED.stream())
        .map(contender -> fixed(fidelity.applyAsDouble(file.of(contender))))
        .collect(Collectors.joining(", "));
  }

  private static Markdown details(List<HamlibFile> files) {
    Stream<String> labels = Stream.of(Contender.values()).map(Contender::label);
    Markdown table = new Markdown(Stream.concat(Stream.of("File"), labels).toArray(String[]::new));
    for (HamlibFile file : files) {
      table.row(code(file), file.outcomes().values().stream().map(HamlibTable::detail).toList());
    }
    return table;
  }

  private static String detail(Outcome outcome) {
    return String.format(
        Locale.ROOT,
        "%,d / %,d; %.3g",
        outcome.ours().gates(),
        outcome.ours().depth(),
        outcome.commutatorNorm());
  }

  private static DoubleStream values(
      List<HamlibFile> files, Contender contender, ToDoubleFunction<Outcome> value) {
    return files.stream().map(file -> file.of(contender)).mapToDouble(value);
  }

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }

  private static String code(HamlibFile file) {
    return "`" + file.name() + "`";
  }

  private static String fixed(double value) {
    return Double.isNaN(value) ? "none" : String.format(Locale.ROOT, "%.3f", value);
  }
}

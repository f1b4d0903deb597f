package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.HamlibPeers.Size;
import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.workbench.compilers.Compiler;
import dev.trotterbench.workbench.compilers.ProgramCompiler;
import dev.trotterbench.workbench.grid.Adapter;
import dev.trotterbench.workbench.grid.CompilerCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

/**
 * The sizes of the built-in adapters' circuits for one first-order step. They are kept in a folder,
 * since they depend only on the tool's revision and take long to find.
 */
final class LiveRivals {
  static final Path CACHE =
      Path.of(
          Objects.requireNonNullElse(
              System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache"),
          "trotterbench",
          "rivals");

  /** Of CPU time, so that a busy computer cuts no tool short. */
  private static final int LIMIT_SECONDS = 25;

  private static final double HANG_SECONDS = 3600;
  private static final long POLL_MILLIS = 500;
  private static final String TOO_SLOW = "too slow";
  private static final NamedHamiltonian TINY = BenchmarkInputs.BUNDLED.get("ising:lattice=2");

  private final Path cache;
  private final Map<Adapter, CompilerCommand> tools = new EnumMap<>(Adapter.class);

  LiveRivals(Path cache) {
    this.cache = cache;
    for (Adapter tool : Adapter.values()) {
      tools.put(tool, CompilerCommand.builtIn(tool, HANG_SECONDS));
    }
  }

  String revision(Adapter tool) {
    return Objects.requireNonNull(tools.get(tool)).revision();
  }

  /** Of the tools that finish in time. One that fails stops the benchmark, lest it flatter us. */
  Map<Adapter, Size> sizes(NamedHamiltonian named, Topology topology) {
    Map<Adapter, Size> sizes = new EnumMap<>(Adapter.class);
    tools.forEach(
        (tool, command) -> {
          String kept = kept(command, named, topology);
          if (!kept.equals(TOO_SLOW)) {
            String[] counts = kept.split(" ", -1);
            sizes.put(tool, new Size(Integer.parseInt(counts[0]), Integer.parseInt(counts[1])));
          }
        });
    return sizes;
  }

  private String kept(CompilerCommand command, NamedHamiltonian named, Topology topology) {
    Path file =
        cache
            .resolve(command.revision())
            .resolve(
                "%s.%s.%s.%ss"
                    .formatted(
                        named.name(),
                        named.hamiltonian().contentHash(),
                        topology.label(),
                        LIMIT_SECONDS));
    try {
      if (!Files.exists(file) || Files.size(file) == 0) {
        String found = measure(new ProgramCompiler(command), named, topology);
        System.err.println("    " + command.label() + ": " + found);
        Files.createDirectories(file.getParent());
        Files.writeString(file, found);
      }
      return Files.readString(file);
    } catch (IOException | InterruptedException | ExecutionException e) {
      throw new IllegalStateException(named.name() + ": " + e.getMessage(), e);
    }
  }

  private static String measure(Compiler tool, NamedHamiltonian named, Topology topology)
      throws InterruptedException, ExecutionException {
    // So that the worker's start does not count.
    compile(tool, TINY, Topology.ALL_TO_ALL);
    Map<Long, Double> before = cpuSecondsOfChildren();
    FutureTask<Circuit> circuit = new FutureTask<>(() -> compile(tool, named, topology));
    Thread thread = new Thread(circuit);
    thread.start();
    while (cpuSecondsOfChildren().entrySet().stream()
        .allMatch(
            now -> now.getValue() - before.getOrDefault(now.getKey(), 0.0) <= LIMIT_SECONDS)) {
      thread.join(POLL_MILLIS);
      if (circuit.isDone()) {
        return circuit.get().cnots() + " " + circuit.get().twoQubitDepth();
      }
    }
    circuit.cancel(true);
    thread.join();
    return TOO_SLOW;
  }

  private static Circuit compile(Compiler tool, NamedHamiltonian named, Topology topology) {
    Problem problem = new Problem(named, Target.of(topology), new ProductFormula(1, 1, 1), 1);
    return tool.settle(problem).circuit().get().circuit();
  }

  private static Map<Long, Double> cpuSecondsOfChildren() {
    return ProcessHandle.current()
        .children()
        .collect(
            Collectors.toMap(
                ProcessHandle::pid,
                child -> child.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3));
  }
}

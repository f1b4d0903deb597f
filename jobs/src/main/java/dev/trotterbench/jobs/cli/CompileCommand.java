package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.Compilation;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.DeviceCompiler;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.device.Device;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.formats.HamiltonianWriter;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.qasm.Qasm;
import dev.trotterbench.workbench.compilers.CompilerSource;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.MemoryGate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compile",
    description = "Print one Hamiltonian's ordered terms, or its circuit as OpenQASM.",
    customSynopsis = "trotterbench compile [OPTIONS] [FILE]",
    modelTransformer = GridFlags.Compile.class)
final class CompileCommand extends Subcommand {
  static final String DEFAULT_ORDERING = "mctsp";

  enum Format {
    TERMS,
    QASM2,
    QASM3
  }

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A file, or a suite of one Hamiltonian.")
  @Nullable String file;

  @Option(names = "--config", paramLabel = "FILE", description = "A JSON file of settings.")
  @Nullable String config;

  @Option(names = "--format", paramLabel = "terms|qasm2|qasm3", description = "The output (terms).")
  Format format = Format.TERMS;

  @Override
  public Integer call() throws IOException {
    Grid grid = grid();
    String source =
        file != null
            ? file
            : String.join(
                " ", grid.config().getOrDefault(Key.HAMILTONIANS.configName(), List.of()));
    Hamiltonian hamiltonian = only(source, grid.hamiltonians()).hamiltonian();
    if (grid.circuits().size() > 1) {
      throw new BadInputException(
          "compile makes one circuit, so each flag takes one value, and --drop-budget auto needs an --error-rate; give one value to "
              + firstFlagThatDiffers(grid.circuits()));
    }
    try {
      Point place = grid.circuits().get(0);
      CompilerSource compiler =
          new CompilerSource(hamiltonian, place, grid.device(place).orElse(null));
      CompileOptions options = compiler.options(ExactEvolution.of(hamiltonian));
      Optional<String> refusal =
          MemoryGate.refusal(hamiltonian, compiler.expect(options).cost(), MemoryGate.capacity());
      if (refusal.isPresent()) {
        throw new BadInputException(refusal.get());
      }
      print(hamiltonian, options, grid.device(place)).notes().forEach(messages()::warning);
    } catch (BadInputException e) {
      throw new BadInputException(source + ": " + e.getMessage(), e);
    }
    return 0;
  }

  private Grid grid() {
    List<Key> keys = new ArrayList<>(new GridFlags.Compile().keys());
    keys.add(Key.HAMILTONIANS);
    Settings settings = settingsWithInput(config, Stream.ofNullable(file).toList());
    if (!settings.has(Key.HAMILTONIANS)) {
      throw new BadInputException(config + ": names no Hamiltonian, so compile needs a FILE");
    }
    return settings.keepOnly(keys).orElse(Axes.ORDERING.key(), DEFAULT_ORDERING).grid();
  }

  private static String firstFlagThatDiffers(List<Point> circuits) {
    return Axes.all().stream()
        .filter(axis -> circuits.stream().map(place -> place.find(axis)).distinct().count() > 1)
        .findFirst()
        .map(axis -> "--" + axis.key().flagName())
        .orElseThrow();
  }

  private Product print(Hamiltonian hamiltonian, CompileOptions options, Optional<Device> device)
      throws IOException {
    int version = format == Format.QASM2 ? 2 : 3;
    if (device.isPresent()) {
      return printPlaced(hamiltonian, options, device.get(), version);
    }
    if (format == Format.TERMS) {
      return printTerms(TrotterCompiler.product(hamiltonian, options));
    }
    Compilation compilation = TrotterCompiler.compile(hamiltonian, options);
    Qasm.write(
        compilation.circuit(),
        version,
        TrotterCompiler.globalPhase(hamiltonian, options, compilation),
        out());
    return compilation.product();
  }

  private Product printPlaced(
      Hamiltonian hamiltonian, CompileOptions options, Device device, int version)
      throws IOException {
    DeviceCompiler.PlacedCompilation placed = DeviceCompiler.compile(hamiltonian, options, device);
    if (format == Format.TERMS) {
      return printTerms(placed.product());
    }
    Compilation logical = new Compilation(placed.product(), placed.circuit().swappedBack());
    Qasm.write(
        placed.circuit(),
        version,
        TrotterCompiler.globalPhase(hamiltonian, options, logical),
        out());
    return placed.product();
  }

  private Product printTerms(Product product) throws IOException {
    HamiltonianWriter.writeTerms(product.stepTerms(), out());
    return product;
  }
}

package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.device.Device;
import dev.trotterbench.formats.HamiltonianWriter;
import dev.trotterbench.qasm.QasmWriter;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.compilers.OwnCompiler;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.PlannedCircuit;
import dev.trotterbench.workbench.plan.SoleCircuit;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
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

  enum Format {
    TERMS,
    QASM2,
    QASM3,
    BRAKET
  }

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A file, or a suite of one Hamiltonian.")
  @Nullable String file;

  @Option(names = "--config", paramLabel = "FILE", description = "A JSON file of settings.")
  @Nullable String config;

  @Option(
      names = "--format",
      paramLabel = "terms|qasm2|qasm3|braket",
      description = "The output (terms, or with --native qasm3).")
  @Nullable Format format;

  @Option(names = "--native", description = "Write the machine's own gates.")
  boolean isNative;

  @Override
  public Integer call() throws IOException {
    Settings settings = settingsWithInput(config, Stream.ofNullable(file).toList());
    if (!settings.has(Key.HAMILTONIANS)) {
      throw new BadInputException(config + ": names no Hamiltonian, so compile needs a FILE");
    }
    SoleCircuit sole = SoleCircuit.of(settings, isOutside());
    try {
      print(sole.planned()).forEach(messages()::warning);
    } catch (BadInputException e) {
      throw sole.refusal(e);
    }
    return 0;
  }

  /** Only a flag asks for that, and never a config file. */
  private boolean isOutside() {
    return flags().containsKey(Axes.COMPILER.key());
  }

  /** Gives the compiler's notes. */
  private List<String> print(PlannedCircuit planned) throws IOException {
    Workbench workbench = new Workbench(1);
    Format output =
        Objects.requireNonNullElse(format, isNative || isOutside() ? Format.QASM3 : Format.TERMS);
    if (output == Format.TERMS && (isNative || isOutside())) {
      throw new BadInputException(
          (isNative ? "--native" : "--compiler")
              + " writes gates, so it cannot go with --format terms");
    }
    if (output == Format.TERMS) {
      Product product =
          workbench.product(planned.problem(), (OwnCompiler) planned.compiler()).orThrow();
      HamiltonianWriter.writeTerms(product.stepTerms(), out());
      return product.notes();
    }
    QasmWriter writer = new QasmWriter(QasmWriter.Format.valueOf(output.name()), isNative);
    Device device = planned.problem().target().device();
    writer.check(device);
    Compiled compiled = workbench.compile(planned.problem(), planned.compiler()).orThrow();
    write(compiled, planned.problem(), writer, out());
    return compiled.notes();
  }

  static void write(Compiled compiled, Problem problem, QasmWriter writer, PrintWriter out)
      throws IOException {
    double phase = compiled.own().map(own -> own.globalPhase(problem.hamiltonian())).orElse(0.0);
    if (compiled.hasLayout()) {
      writer.write(compiled.placed(), problem.target().device(), phase, out);
    } else {
      writer.write(compiled.circuit(), phase, out);
    }
  }
}

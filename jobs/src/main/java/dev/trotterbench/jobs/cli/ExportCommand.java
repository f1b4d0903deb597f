package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.jobs.hardware.Export;
import dev.trotterbench.jobs.run.Tally;
import dev.trotterbench.qasm.QasmWriter;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description =
        "Write a grid's circuits for a real machine: DIR/ID.qasm for each circuit, initial state and basis, and DIR/index.json.",
    customSynopsis = "trotterbench export [OPTIONS] [FILE...] --to DIR",
    modelTransformer = GridFlags.All.class)
final class ExportCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = "The same as --hamiltonians; - is standard input.")
  List<String> sources = new ArrayList<>();

  @Option(names = "--config", paramLabel = "FILE", description = "A JSON file of settings.")
  @Nullable String config;

  @Option(
      names = "--to",
      paramLabel = "DIR",
      required = true,
      description = "The folder or URI to write.")
  String folder = "";

  @Option(
      names = "--format",
      paramLabel = "qasm2|qasm3|braket",
      description = "The form of OpenQASM (qasm2).")
  QasmWriter.Format format = QasmWriter.Format.QASM2;

  @Option(names = "--native", description = "Write the machine's own gates.")
  boolean isNative;

  @Override
  Map<Key, Setting> flags() {
    Map<Key, Setting> flags = super.flags();
    flags.put(Axes.ENGINE.key(), new Setting("export", List.of(Engines.NONE.name())));
    return flags;
  }

  @Override
  public Integer call() throws IOException {
    Tally tally = new Tally();
    tally.add(
        new Export(Location.of(folder), new QasmWriter(format, isNative))
            .write(settings(config, sources).grid()));
    tally.tell(messages()::warning, messages()::error);
    if (tally.rows() == 0) {
      return Main.BAD_INPUT;
    }
    messages()
        .info(
            "%s written to %s; save the counts of ID.qasm there as ID.json, and give the folder to 'import'"
                .formatted(Amounts.count(tally.rows(), "circuit"), folder));
    return tally.failures() == 0 ? 0 : Main.FAILURE;
  }
}

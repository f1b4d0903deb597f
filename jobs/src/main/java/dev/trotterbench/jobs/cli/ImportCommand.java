package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.hardware.BitOrder;
import dev.trotterbench.jobs.hardware.CountsFlags;
import dev.trotterbench.jobs.hardware.Import;
import dev.trotterbench.jobs.hardware.IntegerKeys;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Score the counts that a real machine gave for an exported folder, store the rows and write the report.")
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      description = "An exported folder, with the counts of ID.qasm in ID.json.")
  String exported = "";

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      required = true,
      description = "The machine's name, for the column device.")
  String backend = "";

  @Option(names = "--out", paramLabel = "DIR", description = "The results folder or URI (results).")
  String outFolder = "results";

  @Option(
      names = "--bit-order",
      paramLabel = "right|left",
      description = "Which end of an outcome is bit 0. It overrules what a file's form implies.")
  @Nullable BitOrder bitOrder;

  @Option(
      names = "--integer-keys",
      paramLabel = "bits|qubits",
      description =
          "Whether outcomes that are decimal numbers are of the classical bits (Qiskit, Cirq) or of all the qubits (IonQ).")
  @Nullable IntegerKeys integerKeys;

  @Option(names = "--no-report", description = "Store the rows only.")
  boolean noReport;

  @Override
  public Integer call() throws IOException {
    if (backend.isBlank()) {
      throw new BadInputException("--backend: the machine needs a name");
    }
    ResultsFolder folder = new ResultsFolder(Location.of(outFolder));
    folder.readStoredCells();
    Import counts =
        new Import(
            Location.of(exported),
            backend,
            new CountsFlags(bitOrder, integerKeys),
            messages()::warning);
    if (counts.rows().isEmpty()) {
      throw new BadInputException(
          exported + ": holds no counts yet; the first would be " + counts.missing().get(0));
    }
    if (!counts.missing().isEmpty()) {
      messages()
          .warning(
              "%s: no counts yet for %s: %s"
                  .formatted(
                      exported,
                      Amounts.count(counts.missing().size(), "circuit"),
                      String.join(", ", counts.missing())));
    }
    ResultsFolder.Imported change = folder.addImport(counts.manifest(), counts.rows());
    messages()
        .info(
            "%s imported and %s already stored in %s%s"
                .formatted(
                    Amounts.count(change.added(), "row"),
                    Amounts.count(counts.rows().size() - change.added(), "row"),
                    folder.location(),
                    change.replaced() == 0
                        ? ""
                        : "; replaced %s that read the same counts in another way"
                            .formatted(Amounts.count(change.replaced(), "row"))));
    if (!noReport) {
      ReportCommand.write(
          Findings.read(folder, new Selection(folder.runs(), null)), folder, messages());
    }
    return 0;
  }
}

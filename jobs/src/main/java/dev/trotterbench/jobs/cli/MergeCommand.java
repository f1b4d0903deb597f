package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = {
      "Add the runs, rows and failures of results folders to another.",
      "A cell that is already there is kept once. The last folder's runs count as the latest."
    })
final class MergeCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "Results folders or URIs.")
  List<String> sources = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to add to.")
  String outFolder = "";

  @Override
  public Integer call() throws IOException {
    ResultsFolder target = new ResultsFolder(Location.of(outFolder));
    target.readStoredCells();
    // Every folder is checked before anything is written.
    List<ResultsFolder> folders = sources.stream().map(ResultsFolder::existing).toList();
    for (ResultsFolder folder : folders) {
      long before = target.rows().cellCount();
      target.addAll(folder);
      long added = target.rows().cellCount() - before;
      messages()
          .info(
              "%s: %s added and %s already stored in %s"
                  .formatted(
                      folder.location(),
                      Amounts.count(added, "cell"),
                      Amounts.count(folder.rows().cellCount() - added, "cell"),
                      target.location()));
    }
    return 0;
  }
}

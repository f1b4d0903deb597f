package dev.trotterbench.jobs.run;

import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Commits outcomes in batches. A batch waits a fifth of the time that the run has taken so far,
 * within bounds: a kill loses little work, and a long run makes few files.
 */
final class Committer {
  private static final int MAX_ROWS = 50_000;
  private static final double MAX_WAIT_SECONDS = 600;
  private static final double WAIT_SHARE = 0.2;

  private final ResultsFolder folder;
  private final double minWaitSeconds;
  private final long startNanos = System.nanoTime();
  private final List<ResultRow> rows = new ArrayList<>();
  private final List<ResultRow> failures = new ArrayList<>();
  private double lastCommitSeconds;

  Committer(ResultsFolder folder, double minWaitSeconds) {
    this.folder = folder;
    this.minWaitSeconds = minWaitSeconds;
  }

  void add(Outcome outcome) {
    rows.addAll(outcome.rows());
    failures.addAll(outcome.failures());
  }

  void commitIfDue() throws IOException {
    double now = elapsedSeconds();
    double wait = Math.max(minWaitSeconds, Math.min(MAX_WAIT_SECONDS, WAIT_SHARE * now));
    int pending = rows.size() + failures.size();
    if (pending >= MAX_ROWS || (pending > 0 && now - lastCommitSeconds >= wait)) {
      commit();
    }
  }

  void commit() throws IOException {
    folder.rows().append(rows);
    rows.clear();
    folder.failures().append(failures);
    failures.clear();
    lastCommitSeconds = elapsedSeconds();
  }

  private double elapsedSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}

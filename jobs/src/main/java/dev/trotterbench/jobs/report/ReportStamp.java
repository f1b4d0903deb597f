package dev.trotterbench.jobs.report;

import dev.trotterbench.common.Digest;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.workbench.files.Location;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Records which files the report was made from, so that a run which adds no rows need not write it
 * again.
 */
public final class ReportStamp {
  private final Location file;
  private final Location page;
  private final byte[] content;

  /** Make it before reading the rows, so that rows which arrive meanwhile are not covered. */
  public ReportStamp(ResultsFolder folder) throws IOException {
    file = folder.location().child(".report-stamp");
    page = folder.location().child("report.html");
    Digest digest = new Digest().add(build()).add((long) folder.runs().size());
    for (Location part : folder.rows().files()) {
      digest.add(part.name()).add(part.size());
    }
    content = digest.id().getBytes(StandardCharsets.UTF_8);
  }

  public boolean isCurrent() throws IOException {
    return page.exists() && file.exists() && Arrays.equals(file.read(), content);
  }

  /** A report of an earlier run is never current. */
  public void write(boolean ofLatestRun) throws IOException {
    Report.update(file, ofLatestRun ? content : new byte[0]);
  }

  /** Another build may draw the same rows in another way. */
  private static long build() {
    return new File(ReportStamp.class.getProtectionDomain().getCodeSource().getLocation().getPath())
        .length();
  }
}

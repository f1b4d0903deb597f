package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;

/** Writes report.html, figures/ and summary.csv. The same rows always give the same files. */
public final class Report {
  private Report() {}

  /** Gives the page's place. A file that would not change is not touched. */
  public static Location write(Findings findings, Location folder) throws IOException {
    Page page = new Page();
    for (String exclusion : findings.selection().exclusions()) {
      page.notice("Rows are left out, so as not to mix runs: " + exclusion + ".");
    }
    if (findings.experiments().isEmpty() && findings.hardware().isEmpty()) {
      page.notice("The folder holds no finished cell. The failures view may say why.");
    }
    for (Experiment experiment : findings.experiments().values()) {
      ExperimentSection.write(page, experiment, findings, folder);
    }
    HardwareSection.write(page, findings);
    PaperSection.write(page, findings, folder);
    for (Map.Entry<String, byte[]> figure : page.finishFigures().entrySet()) {
      update(folder.child("figures").child(figure.getKey()), figure.getValue());
    }
    update(folder.child("summary.csv"), SummaryCsv.of(findings).getBytes(StandardCharsets.UTF_8));
    Location html = folder.child("report.html");
    update(html, page.html().getBytes(StandardCharsets.UTF_8));
    return html;
  }

  static void update(Location file, byte[] content) throws IOException {
    try {
      if (!file.exists() || !Arrays.equals(file.read(), content)) {
        file.replace(content);
      }
    } catch (IOException e) {
      throw new IOException(file.describe(e), e);
    }
  }
}

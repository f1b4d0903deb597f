package dev.trotterbench.benchmarks;

import java.nio.file.Files;

/** The paper's grid on a real machine's calibration, from the command to the report. */
final class CalibratedRunTable implements Measurement {
  @Override
  public String name() {
    return "calibrated-run";
  }

  @Override
  public String caption() {
    return "`./trotterbench run --devices props_torino.json`, once built: the bundled suite's 156"
        + " Hamiltonians under three orderings and three states, report included. One run.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Device", "Wall time", "Peak memory");
    if (!Files.exists(inputs.torino())) {
      table.missingRow("props_torino");
      return table;
    }
    Launcher.warmUp();
    Launcher.Usage usage = Launcher.run("run", "--devices", inputs.torino().toString());
    table.row("props_torino", Markdown.seconds(usage.seconds()), Markdown.bytes(usage.peakBytes()));
    return table;
  }
}

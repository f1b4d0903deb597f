package dev.trotterbench.jobs.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error: redrawn on a terminal, and a line now and then in a log. */
final class Progress implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final int TERMINAL_MILLIS = 200;
  private static final int LOG_MILLIS = 10_000;

  /** The launcher says so, since Java cannot tell where standard error goes. */
  private final boolean terminal = Boolean.getBoolean("trotterbench.terminal");

  private final PrintWriter err;
  private final ProgressBar bar;
  private String lastLine = "";

  Progress(PrintWriter err, long cells) {
    this.err = err;
    bar =
        new ProgressBarBuilder()
            .setTaskName("cells")
            .setInitialMax(cells)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(terminal ? TERMINAL_MILLIS : LOG_MILLIS)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  void advance(int cells) {
    bar.stepBy(cells);
  }

  private synchronized void draw(String line) {
    if (!line.equals(lastLine)) {
      err.print(terminal ? "\r" + line : line + "\n");
      err.flush();
    }
    lastLine = line;
  }

  @Override
  public void close() {
    bar.close();
    if (terminal) {
      err.println();
    }
  }
}

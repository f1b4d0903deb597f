package dev.trotterbench.workbench.compilers;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Ends a user's program together with every process that it started. A child whose parent has ended
 * is nobody's descendant any more, so members are also known by a variable of the environment,
 * which they inherit. A child that clears its environment is known only if it was seen while its
 * parent ran.
 */
final class ProcessFamily {
  /** Members may start others while they are being ended. */
  private static final int MAX_ROUNDS = 100;

  /**
   * A JVM that is killed runs no hook, but its pipes close. This shell waits for that, and then
   * ends the program and all that bear the mark, and removes their folder.
   */
  private static final String WATCHDOG =
      """
      trap '' HUP INT TERM
      read -r mark && read -r program
      read -r never
      kill -9 $program
      for round in 1 2 3; do
        if [ -e /proc/self/environ ]; then grep -ls "${mark:?}" /proc/[0-9]*/environ | cut -d/ -f3
        else ps xeww -o pid= -o command= | grep "${mark:?}" | awk '{print $1}'
        fi | xargs kill -9
      done
      rm -rf -- "$0"
      """;

  private static final String SHELL = "/bin/sh";

  private final String mark = "TROTTERBENCH_" + UUID.randomUUID().toString().replace("-", "");
  private final Set<ProcessHandle> members = new LinkedHashSet<>();
  private Instant started = Instant.MIN;
  private @Nullable Process watchdog;

  /**
   * Starts the family's first member.
   *
   * @param scratch a folder that is removed with the family if this JVM is killed
   */
  synchronized Process start(ProcessBuilder builder, Path scratch) throws IOException {
    if (Files.isExecutable(Path.of(SHELL))) {
      watchdog =
          new ProcessBuilder(SHELL, "-c", WATCHDOG, scratch.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    }
    tellWatchdog(mark);
    builder.environment().put(mark, "1");
    Process process = builder.start();
    members.add(process.toHandle());
    started =
        process
            .info()
            .startInstant()
            .or(ProcessHandle.current().info()::startInstant)
            .orElse(started);
    tellWatchdog(Long.toString(process.pid()));
    return process;
  }

  private void tellWatchdog(String line) throws IOException {
    if (watchdog != null) {
      watchdog.getOutputStream().write((line + "\n").getBytes(StandardCharsets.US_ASCII));
      watchdog.getOutputStream().flush();
    }
  }

  synchronized void noteDescendants() {
    members.stream().findFirst().ifPresent(root -> members.addAll(descendants(root)));
  }

  /** Parents go first, so that they start no more. */
  synchronized void end() {
    for (int round = 0; round < MAX_ROUNDS && !members.isEmpty(); round++) {
      for (ProcessHandle member : members) {
        List<ProcessHandle> latest = descendants(member);
        member.destroyForcibly();
        latest.forEach(ProcessHandle::destroyForcibly);
      }
      boolean hasProc = Files.exists(Path.of("/proc/self/environ"));
      if (!members.addAll(hasProc ? markedInProc() : markedInPs())) {
        members.clear();
      }
    }
    if (watchdog != null) {
      watchdog.destroyForcibly();
    }
  }

  private static List<ProcessHandle> descendants(ProcessHandle member) {
    return member.isAlive() ? member.descendants().toList() : List.of();
  }

  private List<ProcessHandle> markedInProc() {
    return ProcessHandle.allProcesses()
        .filter(process -> !process.info().startInstant().orElse(started).isBefore(started))
        .filter(this::isMarked)
        .toList();
  }

  private boolean isMarked(ProcessHandle process) {
    try {
      Path environment = Path.of("/proc/" + process.pid() + "/environ");
      return Files.readString(environment, StandardCharsets.ISO_8859_1).contains(mark);
    } catch (IOException endedOrAnothers) {
      return false;
    }
  }

  /** For macOS and the BSDs, which have no /proc. Windows has neither. */
  List<ProcessHandle> markedInPs() {
    try (BufferedReader lines =
        new ProcessBuilder("ps", "xeww", "-o", "pid=", "-o", "command=")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .inputReader(StandardCharsets.ISO_8859_1)) {
      return lines
          .lines()
          .filter(line -> line.contains(mark) && line.matches("(?s) *\\d+ .*"))
          .flatMap(line -> ProcessHandle.of(Long.parseLong(line.strip().split(" ", 2)[0])).stream())
          .toList();
    } catch (IOException noPs) {
      return List.of();
    }
  }
}

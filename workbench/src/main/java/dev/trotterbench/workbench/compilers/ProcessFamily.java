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

/**
 * Ends a user's program together with every process that it started. A child whose parent has ended
 * is nobody's descendant any more, so members are also known by a variable of the environment,
 * which they inherit. A child that clears its environment is known only if it was seen while its
 * parent ran.
 */
final class ProcessFamily {
  /** Members may start others while they are being ended. */
  private static final int MAX_ROUNDS = 100;

  private final String mark = "TROTTERBENCH_" + UUID.randomUUID().toString().replace("-", "");
  private final Set<ProcessHandle> members = new LinkedHashSet<>();
  private Instant started = Instant.MIN;

  synchronized Process start(ProcessBuilder builder) throws IOException {
    builder.environment().put(mark, "1");
    Process process = builder.start();
    members.add(process.toHandle());
    started =
        process
            .info()
            .startInstant()
            .or(ProcessHandle.current().info()::startInstant)
            .orElse(started);
    return process;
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

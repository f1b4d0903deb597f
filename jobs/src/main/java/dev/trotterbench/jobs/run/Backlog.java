package dev.trotterbench.jobs.run;

import dev.trotterbench.workbench.plan.CircuitTask;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Cuts a grid's tasks into work for Spark, costliest first. On a cluster the cut does not depend on
 * the executors that happen to be there, since more may come when Spark sees the work.
 */
final class Backlog {
  private static final Logger LOG = LoggerFactory.getLogger(Backlog.class);

  /** Enough packs for the cores to end together, each long enough to hide Spark's overhead. */
  private static final int PACKS_PER_CORE = 8;

  private static final double MIN_PACK_SECONDS = 0.25;
  private static final double MAX_PACK_SECONDS = 10;
  private static final int MAX_PACK_CELLS = 1_000;

  /** The least work for which one more executor should compile the circuit again. */
  private static final double SHARE_SECONDS = 5;

  private final Supplier<Optional<CircuitTask>> tasks;
  private final Deque<Work> cut = new ArrayDeque<>();
  private final int slots;
  private final double packSeconds;
  private final long taskBytes;

  /** The slots are the most Spark tasks that may come to run at once. */
  Backlog(Supplier<Optional<CircuitTask>> tasks, double seconds, int slots, long taskBytes) {
    this.tasks = tasks;
    this.slots = slots;
    this.taskBytes = taskBytes;
    packSeconds =
        Math.max(MIN_PACK_SECONDS, Math.min(MAX_PACK_SECONDS, seconds / slots / PACKS_PER_CORE));
  }

  /** The next work, up to about so much; none when the grid has ended. */
  List<Work> take(int maxWork, long maxCells) {
    List<Work> taken = new ArrayList<>();
    for (long cells = 0; taken.size() < maxWork && cells < maxCells && cutMore(); ) {
      cells += cut.element().cellCount();
      taken.add(cut.remove());
    }
    return taken;
  }

  private boolean cutMore() {
    List<CircuitTask> pack = new ArrayList<>();
    double seconds = 0;
    int cells = 0;
    while (cut.isEmpty() && seconds < packSeconds && cells < MAX_PACK_CELLS) {
      CircuitTask task = tasks.get().orElse(null);
      if (task == null) {
        break;
      }
      int shares = shares(task);
      if (shares > 1) {
        LOG.info(
            "Splitting the {} into {} shares",
            task.divisibleShots() > 0
                ? task.divisibleShots() + " shots of one cell"
                : task.pieces() + " propagations of one circuit",
            shares);
        IntStream.range(0, shares).forEach(share -> cut.add(new Work.Share(task, share, shares)));
      } else {
        pack.add(task);
        seconds += task.cost().seconds();
        cells += task.cellCount();
      }
    }
    if (!pack.isEmpty()) {
      cut.add(new Work.Pack(pack));
    }
    return !cut.isEmpty();
  }

  private int shares(CircuitTask task) {
    return task.memoryRefusal(taskBytes).isPresent()
        ? 1
        : Math.min(slots, task.shares(SHARE_SECONDS));
  }
}

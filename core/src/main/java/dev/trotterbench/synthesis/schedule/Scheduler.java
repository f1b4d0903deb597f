package dev.trotterbench.synthesis.schedule;

import dev.trotterbench.common.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Makes a circuit shallower by reordering gates, or blocks of gates, that commute. On each qubit,
 * neighbouring jobs that keep the same letter form a run, within which any order will do. A pass
 * starts every job as soon as its runs have come and its qubits are free, the most urgent first.
 * Passes go backwards and forwards in turn, and what ended last in one is most urgent in the next,
 * so that the longest chain goes first. A pass takes O(n log n) for n jobs of few qubits.
 */
public final class Scheduler {
  /** The jobs of a run compete in quadratic time, so a longer one is cut. */
  private static final int RUN_LIMIT = 64;

  private static final int ROUND_TRIPS = 2;

  /** The jobs that may come in any order on one qubit, and the runs before and after them. */
  private static final class Run {
    private final List<Integer> jobs = new ArrayList<>(2);
    private final int letter;
    private final int earlier;
    private int later = -1;
    private int unfinished;

    private Run(int letter, int earlier) {
      this.letter = letter;
      this.earlier = earlier;
    }
  }

  private final List<? extends Job> jobs;
  private final List<Run> runs = new ArrayList<>();
  private final int[][] runsOfJob;
  private final int qubits;

  private Scheduler(int qubits, List<? extends Job> jobs) {
    this.qubits = qubits;
    this.jobs = jobs;
    runsOfJob = new int[jobs.size()][];
    int[] open = new int[qubits];
    Arrays.fill(open, -1);
    for (int number = 0; number < jobs.size(); number++) {
      Cancellation.check();
      Job job = jobs.get(number);
      runsOfJob[number] = new int[job.width()];
      for (int i = 0; i < job.width(); i++) {
        int run = runFor(job.keptLetter(i), open[job.qubit(i)]);
        runs.get(run).jobs.add(number);
        runsOfJob[number][i] = run;
        open[job.qubit(i)] = run;
      }
    }
  }

  /**
   * The jobs in an order with the same product, which takes no longer than the given one.
   *
   * @param ranks a first guess at each job's turn, low for early; not negative
   */
  public static <T extends Job> List<T> shallowest(int qubits, List<T> jobs, int[] ranks) {
    Scheduler scheduler = new Scheduler(qubits, jobs);
    List<T> best = jobs;
    int[] order = sortedBy(ranks);
    for (int pass = 0; pass <= 2 * ROUND_TRIPS; pass++) {
      boolean forwards = pass % 2 == 0;
      int[] ends = new int[jobs.size()];
      int[] started = scheduler.pass(order, forwards, ends);
      int last = Arrays.stream(ends).max().orElse(0);
      if (last < duration(qubits, best)) {
        best =
            IntStream.range(0, started.length)
                .mapToObj(i -> jobs.get(started[forwards ? i : started.length - 1 - i]))
                .toList();
      }
      Arrays.setAll(ends, job -> last - ends[job]);
      order = sortedBy(ends);
    }
    return best;
  }

  /** The time that the jobs take if each starts as early as their order on its qubits allows. */
  public static int duration(int qubits, List<? extends Job> jobs) {
    int[] free = new int[qubits];
    int last = 0;
    for (Job job : jobs) {
      last = Math.max(last, occupy(job, free));
    }
    return last;
  }

  private int runFor(int letter, int open) {
    if (open >= 0) {
      Run run = runs.get(open);
      if (letter != 0 && letter == run.letter && run.jobs.size() < RUN_LIMIT) {
        return open;
      }
      run.later = runs.size();
    }
    runs.add(new Run(letter, open));
    return runs.size() - 1;
  }

  /** Returns the jobs as they started, and fills in when each ended. */
  private int[] pass(int[] byUrgency, boolean forwards, int[] ends) {
    int[] place = new int[jobs.size()];
    int[] closedRuns = new int[jobs.size()];
    for (int i = 0; i < place.length; i++) {
      place[byUrgency[i]] = i;
      closedRuns[i] = runsOfJob[i].length;
    }
    // An entry is a time before which a job cannot start, above the job's place by urgency.
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (Run run : runs) {
      run.unfinished = run.jobs.size();
      if ((forwards ? run.earlier : run.later) < 0) {
        open(run, closedRuns, place, queue);
      }
    }
    int[] free = new int[qubits];
    IntStream.Builder started = IntStream.builder();
    while (!queue.isEmpty()) {
      Cancellation.check();
      long entry = queue.remove();
      int job = byUrgency[(int) entry];
      long start = start(jobs.get(job), free);
      if (start > entry >> 32 && jobs.get(job).duration() > 0) {
        queue.add(start << 32 | place[job]);
        continue;
      }
      started.add(job);
      ends[job] = occupy(jobs.get(job), free);
      for (int number : runsOfJob[job]) {
        Run run = runs.get(number);
        int next = forwards ? run.later : run.earlier;
        if (--run.unfinished == 0 && next >= 0) {
          open(runs.get(next), closedRuns, place, queue);
        }
      }
    }
    return started.build().toArray();
  }

  private static void open(Run run, int[] closedRuns, int[] place, PriorityQueue<Long> queue) {
    for (int job : run.jobs) {
      if (--closedRuns[job] == 0) {
        queue.add((long) place[job]);
      }
    }
  }

  private static int start(Job job, int[] free) {
    int start = 0;
    for (int i = 0; i < job.width(); i++) {
      start = Math.max(start, free[job.qubit(i)]);
    }
    return start;
  }

  private static int occupy(Job job, int[] free) {
    int end = start(job, free) + job.duration();
    for (int i = 0; i < job.width(); i++) {
      free[job.qubit(i)] = end;
    }
    return end;
  }

  private static int[] sortedBy(int[] keys) {
    long[] packed = new long[keys.length];
    Arrays.setAll(packed, i -> (long) keys[i] << 32 | i);
    Arrays.sort(packed);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) packed[i]);
    return order;
  }
}

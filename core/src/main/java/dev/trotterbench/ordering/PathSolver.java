package dev.trotterbench.ordering;

import dev.trotterbench.common.Method;

/** Finds a short path through commuting terms. */
interface PathSolver extends Method {
  /** Every stop once, for a problem of 1 to {@link #stopLimit} stops. */
  int[] solve(PathProblem problem);

  /** The work bound: local search takes over the problems of more stops. */
  int stopLimit();
}

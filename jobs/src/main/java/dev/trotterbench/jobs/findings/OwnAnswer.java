package dev.trotterbench.jobs.findings;

import java.util.Optional;

/**
 * The best method on average may be a poor one for a user's Hamiltonian, so each has an answer of
 * its own.
 *
 * @param contest among the methods on this Hamiltonian alone, under one noise setting
 * @param overall the winner over all the Hamiltonians under that noise
 */
public record OwnAnswer(String hamiltonian, Contest contest, Optional<Variant> overall) {
  public Optional<Ranking> ranking() {
    return contest instanceof Ranking ranking ? Optional.of(ranking) : Optional.empty();
  }

  /** The winner, or else the method that is ahead within the error bars. */
  public Optional<Variant> leader() {
    return contest
        .winner()
        .or(
            () ->
                ranking()
                    .map(Ranking::top)
                    .filter(top -> top.estimate().hasConverged())
                    .map(Ranking.Entry::variant));
  }

  /** Whether some method is clearly better here than the overall winner. */
  public boolean departsFromOverall() {
    return overall.filter(this::isBeaten).isPresent();
  }

  private boolean isBeaten(Variant method) {
    if (contest instanceof ParetoFront front) {
      return front.points().stream()
          .anyMatch(point -> point.variant().equals(method) && front.betterThan(point).isPresent());
    }
    return ranking()
        .flatMap(own -> own.find(method).filter(entry -> own.place(entry) > 1))
        .isPresent();
  }

  /** Whether every method is clearly worse here than doing nothing. */
  public boolean isWorseThanNothing() {
    return ranking().filter(Ranking::isAllWorseThanNothing).isPresent();
  }
}

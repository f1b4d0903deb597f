package dev.trotterbench.ordering;

/**
 * A part of the estimated Trotter error of an order, kept up to date as terms pass each other. It
 * starts from the terms in ascending number. Passes are a trial until {@link #accept}.
 */
interface ErrorPart {
  /** Whether the order of the two terms matters to this part. Symmetric. */
  boolean involves(int a, int b);

  /** Puts {@code earlier} after {@code later}, for two terms that this part involves. */
  void pass(int earlier, int later, WorkBudget budget);

  /** The error with the trial's passes. Call it once a trial, before accepting or rejecting. */
  double trialError(WorkBudget budget);

  void accept();

  void reject();
}

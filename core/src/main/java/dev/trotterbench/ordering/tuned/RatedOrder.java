package dev.trotterbench.ordering.tuned;

/** A candidate order, as numbers of terms, with its CNOTs in one sweep and its estimated error. */
@SuppressWarnings("ArrayRecordComponent") // Compared only by identity.
record RatedOrder(int[] order, double gates, double error) {}

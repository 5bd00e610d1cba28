package dev.kcde;

/**
 * What a {@link Search} chose, and what choosing cost. A race does not need the L of its winner, so that is computed
 * afterwards, and is no part of the cost.
 *
 * @param value L at the pair, by the likelihood's {@link Engine}; -∞ if it is so at every draw
 * @param kernelEvaluations pairs of rows at which the kernels, or their distances, were computed
 * @param seconds the time by the wall clock
 */
public record Selection(BandwidthPair pair, double value, long kernelEvaluations, double seconds) {}

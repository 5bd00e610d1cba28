package dev.kcde.internal.paper;

/**
 * What an engine found and what it cost.
 *
 * @param logSum the sum over rows of log A, for kernels whose peak is 1
 * @param kernelEvaluations pairs of rows at which the kernel was computed
 * @param nodePairs pairs of nodes that were examined
 * @param prunes pairs of nodes that were settled as a whole
 */
public record Tally(double logSum, long kernelEvaluations, long nodePairs, long prunes) {
    Tally plus(Tally other) {
        return new Tally(
                logSum + other.logSum,
                kernelEvaluations + other.kernelEvaluations,
                nodePairs + other.nodePairs,
                prunes + other.prunes);
    }
}

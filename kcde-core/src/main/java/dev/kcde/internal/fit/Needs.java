package dev.kcde.internal.fit;

import dev.kcde.Method;

/**
 * What a method asks of a table.
 *
 * @param takesGaps whether rows with gaps are kept
 */
public record Needs(Method method, int leastRows, boolean takesGaps) {
    public static Needs completeRows(Method method, int leastRows) {
        return new Needs(method, leastRows, false);
    }

    public boolean takesLevelsInY() {
        return method == Method.AUTO || method == Method.FIXED;
    }

    public boolean hasOrderedKernels() {
        return method == Method.FIXED;
    }
}

package dev.kcde.internal.fixed.train;

import dev.kcde.internal.kernel.KernelFunction;

/** Silverman's rule, applied to y and to the numeric x columns as if each were an unconditional normal sample. */
public final class ReferenceRule {
    private ReferenceRule() {}

    /** Returns y's bandwidth and then each column's. A categorical column's λ shrinks at the rate that is optimal. */
    public static double[] bandwidths(
            KernelFunction constant, double ySpread, double[] spreads, int numeric, double rows) {
        double[] bandwidths = new double[1 + spreads.length];
        bandwidths[0] = ySpread * constant.referenceWidth(1, rows);
        for (int c = 0; c < spreads.length; c++) {
            bandwidths[1 + c] = c < numeric
                    ? spreads[c] * constant.referenceWidth(numeric, rows)
                    : Math.pow(rows, -2.0 / (numeric + 4));
        }
        return bandwidths;
    }
}

package dev.kcde.internal.kernel;

import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.mixture.CdfTable;
import java.util.random.RandomGenerator;

/** A weighted sum of Epanechnikov kernels. Its CDF is piecewise cubic, so its table is exact. */
final class EpanechnikovSum extends KernelSum {
    EpanechnikovSum(double width, WeightedCentres kernels) {
        super(KernelFunction.EPANECHNIKOV, width, kernels);
    }

    @Override
    public double at(double y) {
        return 0.75 * sum(EpanechnikovSum::heights, y, 1 / width) / width;
    }

    private static void heights(double[] t, double[] spare, int padded) {
        for (int i = 0; i < padded; i++) {
            t[i] = Math.max(0, 1 - t[i] * t[i]);
        }
    }

    @Override
    public double logAt(double y) {
        return Math.log(at(y));
    }

    @Override
    public double cdf(double y) {
        return sum(EpanechnikovSum::shares, y, -1 / width);
    }

    @Override
    public double survival(double y) {
        return sum(EpanechnikovSum::shares, y, 1 / width);
    }

    private static void shares(double[] offsets, double[] spare, int padded) {
        for (int i = 0; i < padded; i++) {
            double t = Math.max(-1, Math.min(1, offsets[i]));
            offsets[i] = 0.25 * (1 + t) * (1 + t) * (2 - t);
        }
    }

    @Override
    public double lowest() {
        return least - width;
    }

    @Override
    public double highest() {
        return greatest + width;
    }

    @Override
    double drawFromKernel(RandomGenerator random) {
        // The inverse of the cubic CDF, by the triple-angle formula.
        return 2 * Math.sin(Math.asin(2 * random.nextDouble() - 1) / 3);
    }

    /** Sweeps the kernels' edges, carrying the density as a + b z + c z² in widths z from the last edge. */
    @Override
    public CdfTable table() {
        int[] order = Sorting.order(centres, count);
        double y = centres[order[0]] - width;
        CdfTable.Builder table = new CdfTable.Builder(2 * count).start(y);
        double[] piece = new double[CdfTable.TERMS];
        double a = 0;
        double b = 0;
        double c = 0;
        int opened = 0;
        for (int closed = 0; closed < count; ) {
            boolean opens = opened < count && centres[order[opened]] - width <= centres[order[closed]] + width;
            int kernel = opens ? order[opened++] : order[closed++];
            double edge = opens ? centres[kernel] - width : centres[kernel] + width;
            if (edge > y) {
                double z = (edge - y) / width;
                piece[1] = a * z;
                piece[2] = b * z * z / 2;
                piece[3] = c * z * z * z / 3;
                table.addPiece(edge, piece);
                piece[0] += piece[1] + piece[2] + piece[3];
                a += (b + c * z) * z;
                b += 2 * c * z;
                y = edge;
            }
            b += 1.5 * weights[kernel];
            c += (opens ? -0.75 : 0.75) * weights[kernel];
            if (opened == closed) {
                // A gap is exactly empty, whatever rounding has gathered.
                a = 0;
                b = 0;
                c = 0;
            }
        }
        return table.build();
    }
}

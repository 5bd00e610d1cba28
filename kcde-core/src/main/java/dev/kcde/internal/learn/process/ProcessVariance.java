package dev.kcde.internal.learn.process;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.linalg.CholeskyFactor;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import java.io.IOException;
import java.util.Arrays;

/** How unsure a process is of its mean at x, given only a few anchor rows, which keeps a query quick. Immutable. */
public final class ProcessVariance {
    private static final int MOST_ANCHORS = 256;

    private final Covariance covariance;
    private final Sites sites;
    private final double[][] inverseRoot;

    private ProcessVariance(Covariance covariance, Sites sites, double[][] inverseRoot) {
        this.covariance = covariance;
        this.sites = sites;
        this.inverseRoot = inverseRoot;
    }

    private static ProcessVariance at(Covariance covariance, Sites sites) {
        Workers one = new Workers(1);
        double[][] matrix = covariance.matrix(sites, one);
        for (int i = 0; i < sites.size; i++) {
            matrix[i][i] += covariance.noise;
        }
        return new ProcessVariance(
                covariance, sites, CholeskyFactor.of(matrix, sites.size, one).inverseRoot(one));
    }

    /** Takes as anchors the first of the rows in this order, as many as the covariance has use for. */
    public static ProcessVariance given(Covariance covariance, Rows rows, int[] order) {
        int[] candidates = Arrays.copyOf(order, Math.min(order.length, MOST_ANCHORS));
        int enough = ProcessFit.enoughRows(covariance, rows, candidates, new Workers(1));
        Rows anchors = rows.select(Arrays.copyOf(candidates, Math.min(candidates.length, Math.max(64, enough))));
        return at(covariance, new Sites(anchors.x(), anchors.size()));
    }

    public Covariance covariance() {
        return covariance;
    }

    public int anchors() {
        return sites.size;
    }

    /** The variance of the mean, without the noise. */
    public double at(double[] x) {
        return above(x, 0);
    }

    /** By how much it exceeds a level, or 0. Each anchor only lowers it, so most queries need few of them. */
    public double above(double[] x, double level) {
        double[] row = new double[sites.padded];
        covariance.row(sites, 0, x, row);
        double variance = covariance.at(x) - level;
        for (int i = 0; i < sites.size && variance > 0; i++) {
            double white = Loops.BEST.dot(inverseRoot[i], row, Loops.pad(i + 1));
            variance -= white * white;
        }
        return Math.max(0, variance);
    }

    public void write(PartWriter out) throws IOException {
        covariance.write(out);
        sites.write(out);
        // It follows from the rest, but working it out in a cold JVM would be half of a short command.
        for (int i = 0; i < sites.size; i++) {
            out.numbers(Arrays.copyOf(inverseRoot[i], i + 1));
        }
    }

    public static ProcessVariance read(PartReader in) {
        Covariance covariance = Covariance.read(in);
        Sites sites = Sites.read(in, covariance.columns());
        PartReader.require(sites.size <= MOST_ANCHORS, "a process has too many anchors");
        double[][] inverseRoot = new double[sites.size][];
        for (int i = 0; i < sites.size; i++) {
            inverseRoot[i] = Arrays.copyOf(in.finite(i + 1), Loops.pad(i + 1));
        }
        return new ProcessVariance(covariance, sites, inverseRoot);
    }
}

package dev.kcde.internal.learn.process;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.simd.Loops;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A fitted process's mean for one or several targets: a weighted sum of covariances with some rows. Immutable. */
public final class ProcessMean {
    final Covariance covariance;
    final Sites sites;

    /** For each target, a padded coefficient for each site. */
    final double[][] coefficients;

    ProcessMean(Covariance covariance, Sites sites, double[][] coefficients) {
        this.covariance = covariance;
        this.sites = sites;
        this.coefficients = coefficients;
    }

    public double[] at(double[] x) {
        double[] row = new double[sites.padded];
        covariance.row(sites, 0, x, row);
        double[] means = new double[coefficients.length];
        for (int target = 0; target < means.length; target++) {
            means[target] = Loops.BEST.dot(row, coefficients[target], sites.padded);
        }
        return means;
    }

    /** How many rows each query is compared with. */
    public int sites() {
        return sites.size;
    }

    public void write(PartWriter out) throws IOException {
        covariance.write(out);
        sites.write(out);
        out.count(coefficients.length);
        for (double[] target : coefficients) {
            out.numbers(Arrays.copyOf(target, sites.size));
        }
    }

    public static ProcessMean read(PartReader in) {
        Covariance covariance = Covariance.read(in);
        Sites sites = Sites.read(in, covariance.columns());
        List<double[]> coefficients = in.list(() -> Arrays.copyOf(in.finite(sites.size), sites.padded));
        return new ProcessMean(covariance, sites, coefficients.toArray(double[][]::new));
    }
}

package dev.kcde.internal.learn.process;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.linalg.Products;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.simd.MatrixLoops;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The covariance of y between two rows: two Matérn 5/2 terms, each with its own length for every column, a linear term
 * and a constant. In a categorical column a mismatch is one unit of distance, and the linear term is an effect for each
 * level. Immutable.
 */
public final class Covariance {
    /** The Matérn terms. The second has no variance unless the data asks for it. */
    public static final int TERMS = 2;

    static final int LINEAR = TERMS;

    /** The variance of the constant, for a standardised y. */
    private static final double LEVEL = 1;

    private static final MatrixLoops LOOPS = MatrixLoops.best();

    /** So many sites at a time keep a row's several passes in the fastest cache. */
    static final int CHUNK = 512;

    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    final int numeric;

    /** For each Matérn term 5 over the squared length of each column, and then each column's linear variance. */
    final double[][] weights;

    final double[] variances;
    final double noise;

    /** The columns that have a weight. */
    final int[] used;

    Covariance(int numeric, double[][] weights, double[] variances, double noise) {
        this.numeric = numeric;
        this.weights = weights;
        this.variances = variances;
        this.noise = noise;
        used = IntStream.range(0, weights[0].length)
                .filter(c -> weights[0][c] + weights[1][c] + weights[LINEAR][c] > 0)
                .toArray();
    }

    /** What one chunk of a row is made of. One thread's. */
    static final class Scratch {
        /** For each Matérn term s, which is √5 times the distance; then the linear term. */
        final double[][] parts = new double[TERMS + 1][CHUNK];

        /** For each Matérn term, exp(−s). */
        final double[][] decays = new double[TERMS][CHUNK];
    }

    public double noise() {
        return noise;
    }

    public double variance(int term) {
        return variances[term];
    }

    /** The factor on each column's squared difference in a term's s², where the correlation is (1 + s + s²/3) e⁻ˢ. */
    public double[] metric(int term) {
        return weights[term].clone();
    }

    /** The variance of a standardised column's linear effect. */
    public double linearVariance(int column) {
        return weights[LINEAR][column];
    }

    /** The variance that is left at x where the mean is known at one other point, and so is each column's slope. */
    public double unexplained(double[] x, double[] known) {
        double[] squares = new double[TERMS];
        double sum = 0;
        for (int c = 0; c < x.length; c++) {
            double square = c < numeric ? (x[c] - known[c]) * (x[c] - known[c]) : x[c] == known[c] ? 0 : 1;
            sum += c < numeric ? 0 : weights[LINEAR][c] * square;
            for (int term = 0; term < TERMS; term++) {
                squares[term] += weights[term][c] * square;
            }
        }
        for (int term = 0; term < TERMS; term++) {
            sum += variances[term] * (1 - Math.pow(correlation(Math.sqrt(squares[term])), 2));
        }
        return sum;
    }

    /** A Matérn term's, where s is √5 times the distance. */
    public static double correlation(double s) {
        return (1 + s + s * s / 3) * Math.exp(-s);
    }

    /** The same with one Matérn term counted as noise. */
    public Covariance without(int term) {
        double[] kept = variances.clone();
        kept[term] = 0;
        return new Covariance(numeric, weights, kept, noise + variances[term]);
    }

    /** The same with a short term counted as noise, and a long, weaker one in its place. */
    public Covariance blurred(int term) {
        double[][] longer = weights.clone();
        longer[term] = Arrays.stream(weights[term])
                .map(weight -> Math.min(weight, 2.0 / columns()))
                .toArray();
        return new Covariance(numeric, longer, variances, noise + variances[term]);
    }

    /** One term in which all columns count alike, with little noise: no tuning can have misled it. */
    public static Covariance plain(int columns, int numeric) {
        double[][] weights = new double[TERMS + 1][columns];
        Arrays.fill(weights[0], 2.0 / columns);
        return new Covariance(numeric, weights, new double[] {1, 0}, 0.02);
    }

    /** The variance at x, without the noise. */
    double at(double[] x) {
        double sum = LEVEL + variances[0] + variances[1];
        for (int c = 0; c < x.length; c++) {
            sum += weights[LINEAR][c] * (c < numeric ? x[c] * x[c] : 1);
        }
        return sum;
    }

    /** The covariances among sites, on and above the diagonal, without the noise. */
    double[][] matrix(Sites sites, Workers workers) {
        double[][] matrix = Products.square(sites.size);
        workers.run(sites.padded / Loops.BLOCK, block -> {
            int first = block * Loops.BLOCK;
            for (int i = first; i < Math.min(sites.size, first + Loops.BLOCK); i++) {
                row(sites, first, sites.row(i), matrix[i]);
            }
        });
        return matrix;
    }

    /** Writes the covariances of x with the sites from {@code from}, a multiple of a block, on. */
    void row(Sites sites, int from, double[] x, double[] out) {
        Scratch scratch = SCRATCH.get();
        double[] sum = scratch.parts[LINEAR];
        for (int first = from; first < sites.padded; first += CHUNK) {
            int count = Math.min(CHUNK, sites.padded - first);
            split(sites, first, count, x, scratch);
            for (int term = 0; term < TERMS; term++) {
                if (variances[term] > 0) {
                    addMatern(variances[term], scratch.parts[term], scratch.decays[term], sum, count);
                }
            }
            Loops.BEST.rescale(sum, -LEVEL, 1, sum, count);
            System.arraycopy(sum, 0, out, first, count);
        }
        Arrays.fill(out, sites.size, sites.padded, 0);
    }

    void split(Sites sites, int from, int count, double[] x, Scratch scratch) {
        LOOPS.compare(sites.columns, used, numeric, from, count, x, weights, scratch.parts);
        for (int term = 0; term < TERMS; term++) {
            if (variances[term] > 0) {
                takeRoots(scratch.parts[term], count);
                Loops.BEST.exp(scratch.parts[term], 0, -1, scratch.decays[term], count);
            }
        }
    }

    private static void takeRoots(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Math.sqrt(values[i]);
        }
    }

    private static void addMatern(double variance, double[] s, double[] decay, double[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += variance * decay[i] * (1 + s[i] * (1 + s[i] * (1.0 / 3)));
        }
    }

    public int columns() {
        return weights[0].length;
    }

    void write(PartWriter out) throws IOException {
        out.count(columns());
        out.count(numeric);
        for (double[] part : weights) {
            out.numbers(part);
        }
        out.numbers(variances);
        out.number(noise);
    }

    static Covariance read(PartReader in) {
        int columns = in.count();
        int numeric = in.count();
        double[][] weights = {in.finite(columns), in.finite(columns), in.finite(columns)};
        double[] variances = in.finite(TERMS);
        double noise = in.number();
        PartReader.require(
                columns > 0
                        && numeric <= columns
                        && noise > 0
                        && Statistics.min(variances) >= 0
                        && Arrays.stream(weights).allMatch(part -> Statistics.min(part) >= 0),
                "a covariance is out of range");
        return new Covariance(numeric, weights, variances, noise);
    }
}

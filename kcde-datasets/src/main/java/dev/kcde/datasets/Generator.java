package dev.kcde.datasets;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The three synthetic problems of Holmes, Gray and Isbell (2007), each with its true density. The paper describes
 * them without parameters; these are ours. Columns are named {@code x1}, {@code x2}, … and {@code y}.
 *
 * <p>A seed fixes the rows: a smaller sample is the start of a larger one, and irrelevant columns leave the other
 * columns as they were.
 */
public enum Generator {
    /** x is uniform on (0, 4π), and y is 2.5 sin x, negated one time in five, plus a standard normal. */
    BIMODAL_SINE(1),
    /** Five independent uniform columns that start at 0 and are 2, 4, 8, 16 and 32 wide. The last is y. */
    UNIFORM(4),
    /**
     * A series in which each value is a standard normal step from the one k places back, with P(k) ∝ exp(−k) for k
     * from 1 to 7. Column {@code xk} is the value k places back.
     */
    DECAY_SERIES(7);

    private static final double AMPLITUDE = 2.5;
    private static final double FLIP_CHANCE = 0.2;
    private static final double[] LAG_CHANCES = lagChances();
    /** Steps thrown away, so that no row shows the series' all-zero start. */
    private static final int BURN_IN = 100;

    private final int columns;

    Generator(int columns) {
        this.columns = columns;
    }

    /** Returns the generator with an {@link #id()}. */
    public static Generator byId(String id) {
        return Ids.find(values(), id, "generator");
    }

    /** Returns the name on the command line, such as {@code bimodal-sine}. */
    public String id() {
        return Ids.of(this);
    }

    /** Draws a sample. */
    public Sample sample(int rows, long seed) {
        return sample(rows, 0, seed);
    }

    /** Draws a sample whose last x columns are uniform on (0, 1) and have nothing to do with y. */
    public Sample sample(int rows, int irrelevantColumns, long seed) {
        if (rows < 1) {
            throw new InvalidInputException("the number of rows must be at least 1, not " + rows);
        }
        if (irrelevantColumns < 0 || irrelevantColumns > Sample.MAX_COLUMNS - columns) {
            throw new InvalidInputException("the number of irrelevant columns must be from 0 to "
                    + (Sample.MAX_COLUMNS - columns) + ", not " + irrelevantColumns);
        }
        SplittableRandom streams = new SplittableRandom(seed);
        double[][] x = new double[columns][rows];
        double[] y = new double[rows];
        switch (this) {
            case BIMODAL_SINE -> drawSine(x[0], y, streams.split());
            case UNIFORM -> drawUniform(x, y, streams.split());
            case DECAY_SERIES -> drawSeries(x, y, streams.split());
        }
        Sample.Builder builder = Sample.builder().y("y", y);
        for (int c = 0; c < columns + irrelevantColumns; c++) {
            builder.numeric(
                    "x" + (c + 1),
                    c < columns ? x[c] : streams.split().doubles(rows).toArray());
        }
        return builder.build();
    }

    /** Returns the distribution of y at a row of x, which may end in irrelevant columns. */
    public TrueDistribution truth(double... x) {
        if (x.length < columns || !Arrays.stream(x).allMatch(Double::isFinite)) {
            throw new InvalidInputException(id() + " needs " + columns + " finite x values, not " + Arrays.toString(x));
        }
        return switch (this) {
            case BIMODAL_SINE -> {
                double crest = AMPLITUDE * StrictMath.sin(x[0]);
                yield new NormalMixture(new double[] {crest, -crest}, new double[] {1 - FLIP_CHANCE, FLIP_CHANCE});
            }
            case UNIFORM -> new FlatDistribution(uniformWidth(columns));
            case DECAY_SERIES -> new NormalMixture(Arrays.copyOf(x, columns), LAG_CHANCES);
        };
    }

    private static void drawSine(double[] x, double[] y, SplittableRandom random) {
        for (int row = 0; row < y.length; row++) {
            x[row] = 4 * Math.PI * random.nextDouble();
            double sign = random.nextDouble() < FLIP_CHANCE ? -1 : 1;
            y[row] = sign * AMPLITUDE * StrictMath.sin(x[row]) + normal(random);
        }
    }

    private static void drawUniform(double[][] x, double[] y, SplittableRandom random) {
        for (int row = 0; row < y.length; row++) {
            for (int c = 0; c < x.length; c++) {
                x[c][row] = uniformWidth(c) * random.nextDouble();
            }
            y[row] = uniformWidth(x.length) * random.nextDouble();
        }
    }

    private static double uniformWidth(int column) {
        return 2 << column;
    }

    private static void drawSeries(double[][] x, double[] y, SplittableRandom random) {
        double[] recent = new double[x.length];
        for (int row = -BURN_IN; row < y.length; row++) {
            int lag = 0;
            double left = random.nextDouble();
            while (lag < recent.length - 1 && left >= LAG_CHANCES[lag]) {
                left -= LAG_CHANCES[lag++];
            }
            double next = recent[lag] + normal(random);
            if (row >= 0) {
                for (int c = 0; c < x.length; c++) {
                    x[c][row] = recent[c];
                }
                y[row] = next;
            }
            System.arraycopy(recent, 0, recent, 1, recent.length - 1);
            recent[0] = next;
        }
    }

    /** Box and Muller's method, because what {@code nextGaussian} makes of a seed is not fixed across JDKs. */
    private static double normal(SplittableRandom random) {
        return Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                * StrictMath.cos(2 * Math.PI * random.nextDouble());
    }

    private static double[] lagChances() {
        double[] decay = IntStream.rangeClosed(1, DECAY_SERIES.columns)
                .mapToDouble(k -> StrictMath.exp(-k))
                .toArray();
        double total = Arrays.stream(decay).sum();
        return Arrays.stream(decay).map(chance -> chance / total).toArray();
    }
}

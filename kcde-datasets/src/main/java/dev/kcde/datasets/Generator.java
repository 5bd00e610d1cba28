package dev.kcde.datasets;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /**
     * Returns the generator with an {@link #id()}.
     *
     * @throws InvalidInputException if there is none
     */
    public static Generator byId(String id) {
        return Ids.find(values(), id, "generator");
    }

    /** Returns the name on the command line, such as {@code bimodal-sine}. */
    public String id() {
        return Ids.of(this);
    }

    /**
     * Draws a sample.
     *
     * @throws InvalidInputException if there are no rows
     */
    public Sample sample(int rows, long seed) {
        return sample(rows, 0, seed);
    }

    /**
     * Draws a sample whose last x columns are uniform on (0, 1) and have nothing to do with y.
     *
     * @throws InvalidInputException if there are no rows, or more columns than a sample may have
     */
    public Sample sample(int rows, int irrelevantColumns, long seed) {
        if (rows < 1) {
            throw new InvalidInputException("the number of rows must be at least 1, not " + rows);
        }
        Supplier<double[]> source = rows(irrelevantColumns, seed);
        List<String> names = names(irrelevantColumns);
        double[][] values = new double[names.size()][rows];
        for (int row = 0; row < rows; row++) {
            double[] drawn = source.get();
            for (int c = 0; c < drawn.length; c++) {
                values[c][row] = drawn[c];
            }
        }
        int y = names.size() - 1;
        Sample.Builder builder = Sample.builder().y(names.get(y), values[y]);
        for (int c = 0; c < y; c++) {
            builder.numeric(names.get(c), values[c]);
        }
        return builder.build();
    }

    /**
     * Returns the names of a row's values: the x columns, then y.
     *
     * @throws InvalidInputException if the number of irrelevant columns is negative, or too large for a sample
     */
    public List<String> names(int irrelevantColumns) {
        return Stream.concat(IntStream.rangeClosed(1, width(irrelevantColumns)).mapToObj(c -> "x" + c), Stream.of("y"))
                .toList();
    }

    /**
     * Returns the rows of {@link #sample(int, int, long)} one at a time and without end, for one thread. Each is a new
     * array of the x columns, then y.
     *
     * @throws InvalidInputException if the number of irrelevant columns is negative, or too large for a sample
     */
    public Supplier<double[]> rows(int irrelevantColumns, long seed) {
        int width = width(irrelevantColumns);
        SplittableRandom streams = new SplittableRandom(seed);
        SplittableRandom random = streams.split();
        ToDoubleFunction<double[]> draw =
                switch (this) {
                    case BIMODAL_SINE -> x -> drawSine(x, random);
                    case UNIFORM -> x -> drawUniform(x, random);
                    case DECAY_SERIES -> series(random);
                };
        List<SplittableRandom> noise =
                Stream.generate(streams::split).limit(irrelevantColumns).toList();
        return () -> {
            double[] row = new double[width + 1];
            row[width] = draw.applyAsDouble(row);
            for (int c = columns; c < width; c++) {
                row[c] = noise.get(c - columns).nextDouble();
            }
            return row;
        };
    }

    private int width(int irrelevantColumns) {
        if (irrelevantColumns < 0 || irrelevantColumns > Sample.MAX_COLUMNS - columns) {
            throw new InvalidInputException("the number of irrelevant columns must be from 0 to "
                    + (Sample.MAX_COLUMNS - columns) + ", not " + irrelevantColumns);
        }
        return columns + irrelevantColumns;
    }

    /**
     * Returns the distribution of y at a row of x, which may end in irrelevant columns.
     *
     * @throws InvalidInputException if x is too short or not finite
     */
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

    /** Each draw fills in x, and returns y. */
    private static double drawSine(double[] x, SplittableRandom random) {
        x[0] = 4 * Math.PI * random.nextDouble();
        double sign = random.nextDouble() < FLIP_CHANCE ? -1 : 1;
        return sign * AMPLITUDE * StrictMath.sin(x[0]) + normal(random);
    }

    private double drawUniform(double[] x, SplittableRandom random) {
        for (int c = 0; c < columns; c++) {
            x[c] = uniformWidth(c) * random.nextDouble();
        }
        return uniformWidth(columns) * random.nextDouble();
    }

    private static double uniformWidth(int column) {
        return 2 << column;
    }

    private ToDoubleFunction<double[]> series(SplittableRandom random) {
        double[] recent = new double[columns];
        for (int step = 0; step < BURN_IN; step++) {
            step(recent, random);
        }
        return x -> {
            System.arraycopy(recent, 0, x, 0, columns);
            return step(recent, random);
        };
    }

    private static double step(double[] recent, SplittableRandom random) {
        int lag = 0;
        double left = random.nextDouble();
        while (lag < recent.length - 1 && left >= LAG_CHANCES[lag]) {
            left -= LAG_CHANCES[lag++];
        }
        double next = recent[lag] + normal(random);
        System.arraycopy(recent, 0, recent, 1, recent.length - 1);
        recent[0] = next;
        return next;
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

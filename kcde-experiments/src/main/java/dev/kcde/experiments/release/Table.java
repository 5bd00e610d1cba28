package dev.kcde.experiments.release;

import dev.kcde.Sample;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Sine;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;

/**
 * The rows that a job reads.
 *
 * @param isNew whether they are drawn apart from every training table; real rows never are
 */
record Table(Kind kind, int rows, boolean isNew) {
    /** All but the quasars and the census are synthetic. */
    enum Kind {
        /** Bimodal sine with three irrelevant columns. */
        SINE,
        QUASARS,
        /** Neighbouring blocks are twins, and y has a cap: the most work that the default does for a row. */
        CENSUS,
        /** Friedman's first function of five uniform columns, among 100. */
        WIDE,
        /** One column of 0 and 1, which shifts and widens a normal y. */
        BINARY
    }

    private static final int SINE_COLUMNS = 4;
    private static final int WIDE_COLUMNS = 100;
    private static final int QUICK_DIVISOR = 100;
    private static final int LEAST_QUICK_ROWS = 100;

    static Table training(Kind kind, int rows) {
        return new Table(kind, rows, false);
    }

    Table newRows(int count) {
        return new Table(kind, count, true);
    }

    /** Returns the small table that stands in for this one when only the set-up is tried. */
    Table shrunk() {
        return new Table(kind, Math.min(rows, Math.max(LEAST_QUICK_ROWS, rows / QUICK_DIVISOR)), isNew);
    }

    /** Returns the real data set that the rows come from, if they do. */
    Optional<Dataset> source() {
        return switch (kind) {
            case QUASARS -> Optional.of(Dataset.SDSS_REDSHIFT);
            case CENSUS -> Optional.of(Dataset.CENSUS);
            case SINE, WIDE, BINARY -> Optional.empty();
        };
    }

    Sample sample(Bench bench) {
        long seed = isNew ? ~bench.seed() : bench.seed();
        return switch (kind) {
            case SINE -> Sine.train(rows, SINE_COLUMNS, seed);
            case QUASARS, CENSUS ->
                bench.data().load(source().orElseThrow()).shuffled(seed).slice(0, rows);
            case WIDE -> wide(new Random(seed));
            case BINARY -> binary(new Random(seed));
        };
    }

    private Sample wide(Random random) {
        double[][] x = new double[rows][];
        Arrays.setAll(x, row -> random.doubles(WIDE_COLUMNS).toArray());
        return Sample.of(
                x,
                Arrays.stream(x)
                        .mapToDouble(at -> 10 * Math.sin(Math.PI * at[0] * at[1])
                                + 20 * (at[2] - 0.5) * (at[2] - 0.5)
                                + 10 * at[3]
                                + 5 * at[4]
                                + random.nextGaussian())
                        .toArray());
    }

    private Sample binary(Random random) {
        double[] x = random.ints(rows, 0, 2).asDoubleStream().toArray();
        return Sample.of(
                x,
                Arrays.stream(x)
                        .map(at -> 2 * at + (1 + at) * random.nextGaussian())
                        .toArray());
    }
}

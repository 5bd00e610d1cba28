package dev.kcde.experiments.check;

import dev.kcde.Sample;
import dev.kcde.datasets.Generator;
import dev.kcde.experiments.harness.Sine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** Synthetic tables of each kind that {@code auto} should get right. Every fifth unit is held out. */
enum TableKind {
    /** Four visits of each subject, who has an effect of their own. */
    PANEL(400, 0.2),
    /** Hours of each day, with noise that drifts. */
    SERIES(120, 0.25),
    /** Four rows round each site, which has an effect of its own. */
    PLACES(400, 0.2),
    /** Mostly zeros, and else a skewed amount. */
    ZEROS(2_500, 0.05),
    COUNTS(2_500, 0.05),
    /** Log-normal, over four orders of magnitude. */
    SKEWED(1_500, 0.05),
    /** Three columns, each blank one time in five. */
    BLANKS(2_000, 0.2),
    /** Bimodal sine with three irrelevant columns. */
    BIMODAL(2_500, 0.08);

    private static final int VISITS = 4;
    private static final int HOURS = 24;
    private static final double DRIFT = 0.85;

    /** The most that a model may be below the true density, in nats. */
    final double mostGap;

    private final int units;

    TableKind(int units, double mostGap) {
        this.units = units;
        this.mostGap = mostGap;
    }

    static boolean isHeldOut(Draw row) {
        return row.unit() % 5 == 4;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@link Random}'s sequence and {@link StrictMath} are specified, so the rows are the same on every JVM. */
    List<Draw> draw(long seed) {
        Random random = new Random(seed);
        return switch (this) {
            case PANEL -> clusters(random, 0);
            case PLACES -> clusters(random, 0.004);
            case SERIES -> series(random);
            case ZEROS -> each(unit -> zeroOrAmount(unit, random));
            case COUNTS -> each(unit -> count(unit, random));
            case SKEWED -> each(unit -> logNormal(unit, random));
            case BLANKS -> each(unit -> withBlanks(unit, random));
            case BIMODAL -> bimodal(Sine.train(units, 4, seed));
        };
    }

    private List<Draw> each(IntFunction<Draw> draw) {
        return IntStream.range(0, units).mapToObj(draw).toList();
    }

    /** A unit's rows share its first x but for the scatter, and its second but for a little more. */
    private List<Draw> clusters(Random random, double scatter) {
        List<Draw> rows = new ArrayList<>();
        for (int unit = 0; unit < units; unit++) {
            double[] centre = random.doubles(2).toArray();
            double effect = random.nextGaussian();
            for (int visit = 0; visit < VISITS; visit++) {
                double[] x = {
                    centre[0] + scatter * random.nextGaussian(), centre[1] + (scatter + 0.002) * random.nextGaussian()
                };
                double mean = 3 * x[0] + StrictMath.sin(4 * x[1]);
                rows.add(Draw.normal(unit, x, mean + effect + 0.3 * random.nextGaussian(), mean, 1.09));
            }
        }
        return rows;
    }

    private List<Draw> series(Random random) {
        List<Draw> rows = new ArrayList<>();
        double noise = random.nextGaussian();
        for (int step = 0; step < units * HOURS; step++) {
            noise = DRIFT * noise + Math.sqrt(1 - DRIFT * DRIFT) * random.nextGaussian();
            int day = step / HOURS;
            double[] x = {day, step % HOURS};
            double mean = 0.02 * day + 2 * StrictMath.sin(2 * Math.PI * x[1] / HOURS);
            rows.add(Draw.normal(day, x, mean + noise, mean, 1));
        }
        return rows;
    }

    private static Draw zeroOrAmount(int unit, Random random) {
        double[] x = {random.nextDouble()};
        double zero = 0.95 - 0.3 * x[0];
        double log = 6 + x[0] + random.nextGaussian();
        return random.nextDouble() < zero
                ? new Draw(unit, x, 0, StrictMath.log(zero), zero)
                : new Draw(
                        unit,
                        x,
                        StrictMath.exp(log),
                        StrictMath.log(1 - zero) + Draw.logNormal(log, 6 + x[0], 1) - log,
                        zero);
    }

    private static Draw count(int unit, Random random) {
        double[] x = {random.nextDouble()};
        PoissonDistribution truth = new PoissonDistribution(StrictMath.exp(3 * x[0] - 1.5));
        int y = truth.inverseCumulativeProbability(random.nextDouble());
        return new Draw(unit, x, y, truth.logProbability(y), truth.probability(0));
    }

    private static Draw logNormal(int unit, Random random) {
        double[] x = {9 * random.nextDouble()};
        double log = x[0] + 0.4 * random.nextGaussian();
        return new Draw(unit, x, StrictMath.exp(log), Draw.logNormal(log, x[0], 0.16) - log, 0);
    }

    private static Draw withBlanks(int unit, Random random) {
        double[] x = new double[3];
        double y = 0.5 * random.nextGaussian();
        double mean = 0;
        double variance = 0.25;
        for (int c = 0; c < x.length; c++) {
            double slope = 1.0 / (c + 1);
            double value = random.nextGaussian();
            boolean isBlank = random.nextDouble() < 0.2;
            x[c] = isBlank ? Double.NaN : value;
            y += slope * value;
            mean += isBlank ? 0 : slope * value;
            variance += isBlank ? slope * slope : 0;
        }
        return Draw.normal(unit, x, y, mean, variance);
    }

    private List<Draw> bimodal(Sample rows) {
        return each(row -> new Draw(
                row,
                rows.x(row),
                rows.y(row),
                StrictMath.log(Generator.BIMODAL_SINE.truth(rows.x(row)).density(rows.y(row))),
                0));
    }
}

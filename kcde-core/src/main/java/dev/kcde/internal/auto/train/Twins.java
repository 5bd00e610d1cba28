package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.TwinIndex;
import dev.kcde.internal.auto.TwinSwitch;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.learn.process.Covariance;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Rows that lie much nearer to a few others than to the rest, and share their y: one subject, one afternoon, one street.
 * They show as a term of the covariance that has much variance, but ties each row to only a small part of the table.
 *
 * @param term which of the covariance's terms that is
 * @param wary the ramp that gives up the lonelier training rows
 * @param trusting the one that gives up only queries that are lonelier than nearly all of them
 * @param metric its factor on each column's squared difference
 */
@SuppressWarnings("ArrayRecordComponent")
record Twins(
        Covariance covariance,
        int term,
        TwinIndex index,
        TwinSwitch.Ramp wary,
        TwinSwitch.Ramp trusting,
        double[] metric) {
    private static final int PROBES = 600;
    private static final int COMPARED_ROWS = 2_000;

    /** The distance at which a Matérn term's correlation is about a half. */
    private static final double HALF = 2.3;

    /** Twins are at most this share of the table, or else the term is an ordinary smooth function. */
    private static final double MOST_SHARE = 0.05;

    /** A twin must cut the variance by this factor, for half of the rows. */
    private static final double LEAST_GAIN = 1.12;

    /** The same where no strangers hide part of the gain. */
    private static final double CLEAR_GAIN = 1.3;

    private static final double ENOUGH_COVERAGE = 0.92;

    /** The most that a twin is distrusted where it is known by a time or a place, and where by traits. */
    private static final double FEW_STRANGERS = 0.15;

    private static final double MANY_STRANGERS = 0.45;

    /** Takes scaled rows whose y is what the covariance was tuned on, or NaN for a row that it was not. */
    static Optional<Twins> find(Rows rows, Covariance covariance, long seed, Workers workers) {
        return IntStream.range(0, Covariance.TERMS)
                .boxed()
                .sorted(Comparator.comparingDouble(term -> -covariance.variance(term)))
                .filter(term -> covariance.variance(term) > (LEAST_GAIN - 1) * covariance.noise())
                .map(term -> inTerm(rows, covariance, term, seed, workers))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Twins> inTerm(Rows rows, Covariance covariance, int term, long seed, Workers workers) {
        double[] metric = covariance.metric(term);
        int[] drawn = Draws.subset(rows.size(), COMPARED_ROWS, new SplittableRandom(seed));
        if (columns(metric).length == 0
                || tiedShare(rows.select(drawn), metric) > Math.max(MOST_SHARE, 8.0 / rows.size())) {
            return Optional.empty();
        }
        TwinIndex index = index(rows, metric, workers);
        int[] probes = Arrays.copyOf(drawn, Math.min(drawn.length, PROBES));
        double[] distances = new double[probes.length];
        workers.run(probes.length, i -> distances[i] = index.nearest(rows.row(probes[i]), probes[i]));
        Arrays.sort(distances);
        Loneliness lonely = new Loneliness(distances, covariance.noise() / covariance.variance(term));
        if (lonely.gain() < LEAST_GAIN) {
            return Optional.empty();
        }
        double chance = Strangers.chance(rows, covariance, term, index, drawn, lonely.distanceAt(0.75), workers);
        double distrust = distrust(chance, metric);
        if (distrust <= FEW_STRANGERS && lonely.gain() < CLEAR_GAIN) {
            return Optional.empty();
        }
        // Where twins come in tight knots, the lonelier rows are not lonely, and vouch for nothing.
        boolean suspicious = distrust > FEW_STRANGERS || (distrust > 0 && lonely.areKnots());
        return Optional.of(new Twins(
                covariance,
                term,
                index,
                suspicious ? lonely.suspicious(distrust) : lonely.wary(distrust),
                suspicious ? lonely.suspicious(distrust) : lonely.trusting(distrust),
                metric));
    }

    /** A time or a place mostly is its own identity. A subject that is known by several traits is more often mistaken. */
    private static double distrust(double chanceOfStranger, double[] metric) {
        long traits = Arrays.stream(metric)
                .filter(weight -> weight > 0.03 * Statistics.max(metric))
                .count();
        return chanceOfStranger < Strangers.NEGLIGIBLE
                ? 0
                : Math.min(traits >= 3 ? MANY_STRANGERS : FEW_STRANGERS, 1.3 * chanceOfStranger);
    }

    /** The trusting ramp, if the branch that was tuned with twins has kept its coverage at the rows that the wary one gives up. */
    TwinSwitch.Ramp ramp(Rows rows, BranchFit withTwin, Workers workers) {
        int[] judged = withTwin.judged();
        boolean[] lonely = new boolean[judged.length];
        workers.run(judged.length, i -> lonely[i] = index.nearest(rows.row(judged[i]), judged[i]) > wary.near());
        double coverage = IntStream.range(0, judged.length)
                .filter(i -> lonely[i])
                .mapToDouble(i -> withTwin.covered()[i] ? 1 : 0)
                .average()
                .orElse(0);
        return coverage >= ENOUGH_COVERAGE ? trusting : wary;
    }

    private static int[] columns(double[] metric) {
        return IntStream.range(0, metric.length).filter(c -> metric[c] > 0.01).toArray();
    }

    private static TwinIndex index(Rows rows, double[] metric, Workers workers) {
        int[] columns = columns(metric);
        Rows bare = rows.selectColumns(columns).withWeights(null).withY(new double[rows.size()]);
        return new TwinIndex(columns, Rows.gather(metric, columns), bare, workers);
    }

    /** The mean share of the other rows with which one has a correlation over a half. */
    private static double tiedShare(Rows rows, double[] metric) {
        int probes = Math.min(rows.size(), PROBES / 3);
        double tied = -probes;
        double[] squares = new double[rows.size()];
        for (int probe = 0; probe < probes; probe++) {
            Arrays.fill(squares, 0);
            for (int c = 0; c < metric.length; c++) {
                double[] column = rows.x()[c];
                double limit = rows.categorical()[c] ? 1 : Double.POSITIVE_INFINITY;
                for (int row = 0; row < squares.length; row++) {
                    double square = (column[row] - column[probe]) * (column[row] - column[probe]);
                    squares[row] += metric[c] * (square < limit ? square : limit);
                }
            }
            tied += Arrays.stream(squares)
                    .filter(square -> square < HALF * HALF)
                    .count();
        }
        return tied / probes / (rows.size() - 1);
    }

    boolean areOftenStrangers() {
        return wary.least() > FEW_STRANGERS;
    }

    /** Units that keep twins together. */
    Units clusters(Rows rows, Workers workers) {
        return Clusters.of(rows, index(rows, metric, workers), 0.1 * wary.near(), workers);
    }
}

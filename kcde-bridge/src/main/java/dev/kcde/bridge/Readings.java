package dev.kcde.bridge;

import dev.kcde.Band;
import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.JointDistribution;
import dev.kcde.score.JointScores;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Everything that Python reads. Where each row has a y or a seed of its own, they lie one after another. */
public final class Readings {
    private Readings() {}

    /** Asks every row the question at each of the same points. */
    public static Reading<ConditionalDistribution> atPoints(Question question, double[] points) {
        return (row, distribution) -> question.askEach(distribution, points);
    }

    /** Asks each row the question at a point of its own. */
    public static Reading<ConditionalDistribution> atOwnPoint(Question question, double[] points) {
        return (row, distribution) -> new double[] {question.ask(distribution, points[row])};
    }

    /** Reads the two ends of the narrowest interval. */
    public static Reading<ConditionalDistribution> interval(double level) {
        return (row, distribution) -> ends(distribution.narrowestInterval(level));
    }

    /** Draws values of y. */
    public static Reading<ConditionalDistribution> draws(int count, long[] seeds) {
        return (row, distribution) -> {
            SplittableRandom random = new SplittableRandom(seeds[row]);
            return DoubleStream.generate(() -> distribution.sample(random))
                    .limit(count)
                    .toArray();
        };
    }

    /** Draws values of all responses. */
    public static Reading<JointDistribution> jointDraws(int count, long[] seeds) {
        return (row, joint) -> {
            SplittableRandom random = new SplittableRandom(seeds[row]);
            return Stream.generate(() -> joint.sample(random))
                    .limit(count)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        };
    }

    /** Reads the joint log density at each row's own responses. */
    public static Reading<JointDistribution> jointLogDensity(double[] y) {
        return (row, joint) -> new double[] {joint.logDensity(own(y, row, joint))};
    }

    /** Reads the energy score of each row's own responses. */
    public static Reading<JointDistribution> energyScore(double[] y, long[] seeds) {
        return (row, joint) ->
                new double[] {joint.energyScore(own(y, row, joint), JointScores.DRAWS, new SplittableRandom(seeds[row]))
                };
    }

    /** Reads the joint density of the first two responses at each pair of values, the second varying faster. */
    public static Reading<JointDistribution> jointGrid(double[] first, double[] second) {
        return (row, joint) -> {
            ConditionalDistribution outer = joint.next();
            return Arrays.stream(first)
                    .flatMap(a -> {
                        double density = outer.density(a);
                        return Arrays.stream(joint.next(a).densities(second)).map(inner -> density * inner);
                    })
                    .toArray();
        };
    }

    /** Reads the two ends of the band on a quantile, a density or a mass, at each of the same points. */
    public static Reading<Band> bands(Question question, double[] points, double level) {
        return (row, band) -> Arrays.stream(points)
                .flatMap(at -> Arrays.stream(ends(question.band(band, at, level))))
                .toArray();
    }

    private static double[] own(double[] y, int row, JointDistribution joint) {
        return Arrays.copyOfRange(y, row * joint.responses(), (row + 1) * joint.responses());
    }

    private static double[] ends(Interval interval) {
        return new double[] {interval.lower(), interval.upper()};
    }
}

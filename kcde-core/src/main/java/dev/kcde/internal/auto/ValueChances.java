package dev.kcde.internal.auto;

import dev.kcde.internal.auto.body.Learner;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Statistics;
import java.io.IOException;
import java.util.List;

/**
 * The chances of y's classes as a log-linear stack: the softmax of a bias for each class plus the weighted scores that
 * the learners, and the body's own cells, give it.
 */
@SuppressWarnings("ArrayRecordComponent")
public record ValueChances(double[] biases, double cellWeight, List<Vote> votes) {
    /** For a y with no value of its own. */
    public static final ValueChances NONE = new ValueChances(new double[1], 0, List.of());

    /** No class is ever less likely than this. */
    private static final double LEAST_CHANCE = 1e-7;

    private static final double CELL_FLOOR = 1e-5;

    /**
     * One learner's say.
     *
     * @param classes the class that each of its outputs is about
     * @param linear the weight of an output
     * @param log the weight of its logarithm, taken after adding the floor
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Vote(Learner learner, int[] classes, double linear, double log, double floor) {}

    /** The logarithm of an output that estimates a chance, but may stray from 0 to 1. */
    public static double logScore(double output, double floor) {
        return Math.log(floor + Math.max(0, Math.min(1, output)));
    }

    public static double cellScore(double chance) {
        return logScore(chance, CELL_FLOOR);
    }

    double[] at(double[] x, double[] cells) {
        double[] scores = biases.clone();
        for (int k = 0; k < cells.length; k++) {
            scores[k] += cellWeight * cellScore(cells[k]);
        }
        for (Vote vote : votes) {
            double[] outputs = vote.learner().at(x);
            for (int k = 0; k < vote.classes().length; k++) {
                scores[vote.classes()[k]] +=
                        vote.linear() * outputs[k] + vote.log() * logScore(outputs[k], vote.floor());
            }
        }
        return softmax(scores);
    }

    /** Overwrites the scores. */
    public static double[] softmax(double[] scores) {
        double top = Statistics.max(scores);
        double sum = 0;
        for (int k = 0; k < scores.length; k++) {
            scores[k] = Math.exp(scores[k] - top) + LEAST_CHANCE;
            sum += scores[k];
        }
        for (int k = 0; k < scores.length; k++) {
            scores[k] /= sum;
        }
        return scores;
    }

    void write(PartWriter out) throws IOException {
        out.numbers(biases);
        out.number(cellWeight);
        out.count(votes.size());
        for (Vote vote : votes) {
            out.part(vote.learner());
            out.integers(vote.classes());
            out.number(vote.linear());
            out.number(vote.log());
            out.number(vote.floor());
        }
    }

    static ValueChances read(PartReader in) {
        return new ValueChances(
                in.numbers(),
                in.number(),
                in.list(() -> new Vote(in.part(Learner.class), in.integers(), in.number(), in.number(), in.number())));
    }
}

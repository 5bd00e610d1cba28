package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.Tilt;
import dev.kcde.internal.auto.ValueChances;
import dev.kcde.internal.data.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The voters' scores stacked on held-out rows.
 *
 * @param heldOut for each judged row, the chances from a stack that has not seen its fold
 * @param names those of the voters that have a say
 */
@SuppressWarnings("ArrayRecordComponent")
record ChanceFit(ValueChances model, double[][] heldOut, List<String> names) {
    /** In nats over all rows: what a voter must gain to keep its say. */
    private static final double PARSIMONY = 3;

    /** The body's cells are nearly right for most values, and say nothing of a heap, whose rows soon outweigh this. */
    private static final double BIAS_PRECISION = 6;

    /**
     * Takes rows whose y is the class.
     *
     * @param cells for each judged row, what the body gave each class; empty if it leaves the values out
     */
    static ChanceFit of(Folds folds, int[] judges, double[] shares, double[][] cells, List<Classifiers.Voter> voters) {
        int classes = shares.length;
        boolean hasCells = cells[0].length > 0;
        double[] logShares = Arrays.stream(shares)
                .map(share -> Math.log(share + 0.3 / folds.size()))
                .toArray();
        List<double[][]> scores = new ArrayList<>();
        scores.add(table(judges.length, i -> logShares));
        scores.add(table(
                judges.length,
                i -> hasCells
                        ? Arrays.stream(cells[i]).map(ValueChances::cellScore).toArray()
                        : new double[classes]));
        for (Classifiers.Voter voter : voters) {
            scores.add(table(
                    judges.length, i -> scores(voter, judges[i], classes, output -> voter.linear() ? output : 0)));
            scores.add(table(
                    judges.length,
                    i -> scores(
                            voter,
                            judges[i],
                            classes,
                            output -> voter.floor() > 0 ? ValueChances.logScore(output, voter.floor()) : 0)));
        }
        int[] rows = Rows.gather(folds.held(), judges);
        double[] prior = new double[scores.size()];
        prior[hasCells ? 1 : 0] = 1;
        Softmax stack = new Softmax(
                scores.toArray(double[][][]::new),
                Arrays.stream(rows).map(row -> (int) folds.rows().y()[row]).toArray(),
                Arrays.stream(rows).mapToDouble(folds.rows()::weight).toArray(),
                prior,
                hasCells ? BIAS_PRECISION : 0.1);
        boolean[] dropped = new boolean[scores.size()];
        double[] best = chosen(stack, dropped, voters, judges.length);
        int[] fold = folds.units().select(rows).folds(Folds.COUNT, folds.seed());
        double[][] without = new double[Folds.COUNT][];
        folds.workers().run(without.length, k -> without[k] = stack.fit(best, dropped, i -> fold[i] != k));
        List<ValueChances.Vote> votes = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int v = 0; v < voters.size(); v++) {
            Classifiers.Voter voter = voters.get(v);
            if (!dropped[2 + 2 * v]) {
                votes.add(new ValueChances.Vote(
                        voter.trial().learner(),
                        voter.classes(),
                        best[2 + 2 * v],
                        best[3 + 2 * v],
                        voter.floor() > 0 ? voter.floor() : 1));
                names.add(voter.trial().name());
            }
        }
        double[] biases = new double[classes];
        Arrays.setAll(biases, c -> best[dropped.length + c] + best[0] * logShares[c]);
        return new ChanceFit(
                new ValueChances(biases, best[1], votes),
                table(judges.length, i -> stack.chances(without[fold[i]], i)),
                names.stream().distinct().toList());
    }

    /**
     * A tilt comes last. It only recasts the process's outputs, so it is tried once the others are settled, and must gain
     * more than the tuning of that process flatters it.
     */
    private static double[] chosen(Softmax stack, boolean[] dropped, List<Classifiers.Voter> voters, int rows) {
        boolean tilts =
                !voters.isEmpty() && voters.get(voters.size() - 1).trial().learner() instanceof Tilt;
        int end = dropped.length - (tilts ? 2 : 0);
        Arrays.fill(dropped, end, dropped.length, true);
        double[] best = stack.fit(stack.start(), dropped, row -> true);
        for (int kind = end - 2; kind >= 2; kind -= 2) {
            best = judged(stack, best, dropped, kind, PARSIMONY);
        }
        if (tilts) {
            Arrays.fill(dropped, end, dropped.length, false);
            double price = rows * voters.get(voters.size() - 1).trial().optimism();
            best = judged(stack, stack.fit(best, dropped, row -> true), dropped, end, price);
        }
        return best;
    }

    /** Drops one voter if it gains less than its price, or if its scores count against its own classes. */
    private static double[] judged(Softmax stack, double[] with, boolean[] dropped, int kind, double price) {
        Arrays.fill(dropped, kind, kind + 2, true);
        double[] without = stack.fit(with, dropped, row -> true);
        boolean perverse = with[kind] <= 0 && with[kind + 1] <= 0;
        if (perverse || stack.loss(without, row -> true) < stack.loss(with, row -> true) + price) {
            return without;
        }
        Arrays.fill(dropped, kind, kind + 2, false);
        return with;
    }

    private static double[] scores(Classifiers.Voter voter, int held, int classes, DoubleUnaryOperator score) {
        double[] scores = new double[classes];
        for (int k = 0; k < voter.classes().length; k++) {
            scores[voter.classes()[k]] = score.applyAsDouble(voter.trial().heldOut()[k][held]);
        }
        return scores;
    }

    private static double[][] table(int rows, IntFunction<double[]> row) {
        return IntStream.range(0, rows).mapToObj(row).toArray(double[][]::new);
    }
}

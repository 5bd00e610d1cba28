package dev.kcde.internal.learn.network;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Trains a network for each fold, or two if there is only one fold. All stop at the stage where their pooled held-out
 * loss is least: a stop chosen for each fold would flatter the out-of-fold answers.
 */
public final class NetworkTrainer {
    /** At most about this many held-out rows choose the stop. */
    private static final int JUDGES = 16_000;

    private static final int ROWS_FOR_KNOTS = 4096;
    private static final float LEAST_KNOT_GAP = 1e-3f;
    private static final int ROWS_A_TASK = 4096;

    private final Head head;
    private final double effort;

    /** A trainer whose count of steps is {@code effort} times the usual one for the table's size. */
    public NetworkTrainer(Head head, double effort) {
        this.head = head;
        this.effort = effort;
    }

    /**
     * Fits rows without NaN, whose numeric columns are standardised and whose categories are codes from 0, or -1.
     *
     * @param fold each row's fold from 0, or -1 for a row that is always trained on. With no fold, nothing stops early.
     * @param progress told on the calling thread what share is done
     * @throws IllegalArgumentException if a fold leaves no rows to train on
     */
    public NetworkFit fit(Rows rows, int[] fold, long seed, Workers workers, DoubleConsumer progress) {
        int folds = Math.max(1, Arrays.stream(fold).max().orElse(0) + 1);
        int each = folds == 1 ? 2 : 1;
        int[][] heldOut = new int[folds][];
        Arrays.setAll(heldOut, f -> rowsOf(fold, f, true));
        int trained = rows.size()
                - Arrays.stream(heldOut).mapToInt(held -> held.length).sum() / folds;
        if (Arrays.stream(heldOut).anyMatch(held -> held.length == rows.size())) {
            throw new IllegalArgumentException("a fold leaves no rows to train on");
        }
        Run[] runs = new Run[folds * each];
        Plan plan = Plan.of(head, trained, rows.columns(), effort);
        SplittableRandom random = new SplittableRandom(seed);
        Inputs inputs = inputs(rows, plan.ramps(), random);
        for (int f = 0; f < folds; f++) {
            int[] held = heldOut[f];
            int[] judges = Arrays.stream(Draws.sortedSubset(held.length, Math.max(1, JUDGES / folds), random))
                    .map(i -> held[i])
                    .toArray();
            int[] others = rowsOf(fold, f, false);
            for (int n = f * each; n < (f + 1) * each; n++) {
                runs[n] = new Run(rows, head, inputs, plan, others, judges, random.split());
            }
        }
        workers.run(Plan.STAGES * runs.length, task -> runs[task % runs.length].advance(), progress);
        int stop = bestStage(runs);
        List<Network> networks =
                Arrays.stream(runs).map(run -> run.network(stop)).toList();
        double[][] outOfFold = new double[rows.size()][];
        Arrays.fill(outOfFold, new double[0]);
        for (int f = 0; f < folds; f++) {
            answer(rows, inputs, networks.subList(f * each, (f + 1) * each), heldOut[f], workers, outOfFold);
        }
        return new NetworkFit(new NetworkModel(head, inputs, networks), outOfFold);
    }

    private static int[] rowsOf(int[] fold, int which, boolean inside) {
        return IntStream.range(0, fold.length)
                .filter(row -> (fold[row] == which) == inside)
                .toArray();
    }

    private static Inputs inputs(Rows rows, int ramps, SplittableRandom random) {
        int[] some = Draws.sortedSubset(rows.size(), ROWS_FOR_KNOTS, random);
        int[] levels = new int[rows.columns()];
        float[][] knots = new float[rows.columns()][0];
        for (int c = 0; c < levels.length; c++) {
            if (rows.categorical()[c]) {
                levels[c] =
                        1 + (int) Math.max(0, Arrays.stream(rows.x()[c]).max().orElse(0));
            } else if (ramps > 1) {
                knots[c] = knots(Rows.gather(rows.x()[c], some), ramps);
            }
        }
        return new Inputs(levels, knots);
    }

    /** Evenly spaced quantiles without ties, or none where a single ramp would only repeat the column. */
    private static float[] knots(double[] values, int ramps) {
        Arrays.sort(values);
        float[] knots = new float[ramps + 1];
        int count = 0;
        for (int k = 0; k <= ramps; k++) {
            float knot = Inputs.clip(values[k * (values.length - 1) / ramps]);
            if (count == 0 || knot > knots[count - 1] + LEAST_KNOT_GAP) {
                knots[count++] = knot;
            }
        }
        return Arrays.copyOf(knots, count > 2 ? count : 0);
    }

    /** The latest of the stages with the least pooled loss. */
    private static int bestStage(Run[] runs) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int stage = 0; stage < Plan.STAGES; stage++) {
            double pooled = 0;
            for (Run run : runs) {
                pooled += run.loss(stage);
            }
            if (pooled <= least) {
                least = pooled;
                best = stage;
            }
        }
        return best;
    }

    private void answer(
            Rows rows, Inputs inputs, List<Network> networks, int[] held, Workers workers, double[][] into) {
        workers.run((held.length + ROWS_A_TASK - 1) / ROWS_A_TASK, task -> {
            Pass pass = new Pass(rows, inputs, head, networks.get(0), 64);
            int end = Math.min(held.length, (task + 1) * ROWS_A_TASK);
            for (int from = task * ROWS_A_TASK; from < end; from += pass.size()) {
                int count = Math.min(pass.size(), end - from);
                pass.load(held, from);
                for (int i = 0; i < count; i++) {
                    into[held[from + i]] = new double[head.answerLength(networks.size())];
                }
                for (int n = 0; n < networks.size(); n++) {
                    pass.forward(networks.get(n));
                    for (int i = 0; i < count; i++) {
                        pass.addAnswer(i, n, networks.size(), into[held[from + i]]);
                    }
                }
            }
        });
    }
}

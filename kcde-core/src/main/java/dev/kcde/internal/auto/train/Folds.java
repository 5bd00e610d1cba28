package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.Learner;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Rows with scaled x, dealt to folds by whole units. A small table holds out every row in turn, and a large one only
 * one part of itself. Immutable.
 *
 * @param fold each row's, or -1 for a row that is never held out
 * @param held the rows, rising, whose held-out answers the later steps learn from
 */
@SuppressWarnings("ArrayRecordComponent")
record Folds(Rows rows, Units units, int[] fold, int[] held, long seed, Workers workers) {
    static final int COUNT = 5;
    static final int ALL_HELD_UP_TO = 12_000;
    private static final int MOST_HELD = 16_000;
    private static final int LEAST_PARTS = 8;

    /** With fewer units than this, one part would hold too few of them to learn from. */
    private static final int MANY_UNITS = 400;

    static Folds of(Rows rows, Units units, long seed, Workers workers) {
        int size = rows.size();
        int[] fold;
        if (size <= ALL_HELD_UP_TO || units.count() < MANY_UNITS) {
            fold = units.folds(COUNT, seed);
        } else {
            int count = (int) Math.ceil(units.count() * Math.min(1.0 / LEAST_PARTS, (double) MOST_HELD / size));
            BitSet chosen = new BitSet();
            Arrays.stream(Draws.subset(
                            units.count(), Math.max(count, MANY_UNITS / LEAST_PARTS), new SplittableRandom(seed)))
                    .forEach(chosen::set);
            fold = IntStream.range(0, size)
                    .map(row -> chosen.get(units.of(row)) ? 0 : -1)
                    .toArray();
        }
        int[] inFolds = IntStream.range(0, size).filter(row -> fold[row] >= 0).toArray();
        int[] held = Rows.gather(inFolds, Draws.sortedSubset(inFolds.length, MOST_HELD, new SplittableRandom(seed)));
        return new Folds(withMeanWeightOne(rows), units, fold, held, seed, workers);
    }

    static Rows withMeanWeightOne(Rows rows) {
        double[] weights = rows.weights();
        if (weights == null) {
            return rows;
        }
        double mean = Statistics.mean(weights, null);
        return rows.withWeights(
                Arrays.stream(weights).map(weight -> weight / mean).toArray());
    }

    int size() {
        return rows.size();
    }

    /** About how many independent rows would tell as much: between the number of units and that of rows. */
    double independentRows() {
        return Math.sqrt(rows.effectiveSize() * units.count());
    }

    Folds withY(double[] y) {
        return new Folds(rows.withY(y), units, fold, held, seed, workers);
    }

    Folds squashed() {
        double[][] x = rows.x().clone();
        for (int c = 0; c < rows.numericColumns(); c++) {
            x[c] = Arrays.stream(x[c]).map(Learner.Squashed::squash).toArray();
        }
        return new Folds(
                new Rows(x, rows.categorical(), rows.y(), rows.weights()), units, fold, held, seed + 3, workers);
    }

    Folds withColumns(int[] columns) {
        return new Folds(rows.selectColumns(columns), units, fold, held, seed, workers);
    }

    /** Some rows, given in rising order, of which all that were held out still are. */
    Folds select(int[] chosen) {
        if (chosen.length == size()) {
            return this;
        }
        Units left = units.select(chosen);
        if (chosen.length <= ALL_HELD_UP_TO) {
            return of(rows.select(chosen), left.count() < 2 ? Units.alone(chosen.length) : left, seed, workers);
        }
        return keeping(chosen);
    }

    /** The held rows, in their order, and a random choice of the others that makes about so many in all. */
    Folds thinned(int most) {
        if (size() <= most) {
            return this;
        }
        BitSet chosen = new BitSet();
        Arrays.stream(held).forEach(chosen::set);
        Arrays.stream(Draws.subset(size(), Math.max(most / 2, most - held.length), new SplittableRandom(seed + 1)))
                .forEach(chosen::set);
        return keeping(chosen.stream().toArray());
    }

    private Folds keeping(int[] chosen) {
        int[] stillHeld = Arrays.stream(held)
                .map(row -> Arrays.binarySearch(chosen, row))
                .filter(at -> at >= 0)
                .toArray();
        int[] kept = Rows.gather(fold, chosen);
        // A fold may have lost all its rows, and the learners count folds from 0.
        int[] used = Arrays.stream(kept).filter(k -> k >= 0).distinct().sorted().toArray();
        Arrays.setAll(kept, row -> kept[row] < 0 ? -1 : Arrays.binarySearch(used, kept[row]));
        return new Folds(withMeanWeightOne(rows.select(chosen)), units.select(chosen), kept, stillHeld, seed, workers);
    }

    /** The held rows as a table of their own, in which each is held out in turn. */
    Folds ofHeld() {
        if (held.length == size()) {
            return this;
        }
        Units left = units.select(held);
        return new Folds(
                withMeanWeightOne(rows.select(held)),
                left,
                left.folds(COUNT, seed),
                IntStream.range(0, held.length).toArray(),
                seed,
                workers);
    }

    /** A seeded choice among the held rows, as places in {@link #held}. */
    int[] judges(int most) {
        return Draws.sortedSubset(held.length, most, new SplittableRandom(seed + 2));
    }

    double[] weights() {
        return IntStream.range(0, size()).mapToDouble(rows::weight).toArray();
    }
}

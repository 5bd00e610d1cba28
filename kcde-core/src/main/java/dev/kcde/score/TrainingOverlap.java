package dev.kcde.score;

import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells whether the rows put to a model are those that it was fitted on, on which it looks better than it is. In a coarse
 * table new rows equal old ones by chance, so matches are weighed against how often the training rows match each other.
 *
 * <p>Rows are added one at a time, from any threads, and are not kept.
 */
public final class TrainingOverlap {
    /** A smaller share of training rows hardly moves a score. */
    private static final double LEAST_SHARE = 0.2;

    private static final int LEAST_MATCHES = 5;
    private static final double STANDARD_ERRORS = 4;

    private final int columns;
    private final boolean withY;
    private final long[] hashes;
    private final double chance;
    private final int fittedRows;

    private long rows;
    private long matches;
    private long sumOfHashes;

    private TrainingOverlap(Model model, boolean withY) {
        Sample training = model.training();
        columns = training.columns().size();
        this.withY = withY;
        long[] byRow = IntStream.range(0, training.size())
                .mapToLong(row -> hash(training.x(row), training.y(row)))
                .toArray();
        hashes = Arrays.stream(byRow).sorted().toArray();
        fittedRows = model.summary().rows();
        chance = chance(training, byRow);
    }

    /** The share of the training rows that have a twin among them, counting those that the model has merged into weights. */
    private double chance(Sample training, long[] byRow) {
        boolean merged = training.size() < fittedRows;
        boolean counted = merged && IntStream.range(0, training.size()).allMatch(row -> training.weight(row) % 1 == 0);
        double all = 0;
        double twins = 0;
        for (int row = 0; row < training.size(); row++) {
            long hash = byRow[row];
            int at = Arrays.binarySearch(hashes, hash);
            double copies = counted ? training.weight(row) : 1;
            all += copies;
            twins += copies > 1
                            || (at > 0 && hashes[at - 1] == hash)
                            || (at + 1 < hashes.length && hashes[at + 1] == hash)
                    ? copies
                    : 0;
        }
        // Under the user's own weights a merged row cannot be told, so every row that is gone may have been one.
        double untold = merged && !counted ? 2.0 * (fittedRows - training.size()) : 0;
        return (Math.min(all, twins + untold) + 1) / (all + 2);
    }

    /** Starts a comparison of whole rows, x and y. */
    public static TrainingOverlap ofRows(Model model) {
        return new TrainingOverlap(model, true);
    }

    /** Starts a comparison of x alone, for queries that have no y. */
    public static TrainingOverlap ofX(Model model) {
        return new TrainingOverlap(model, false);
    }

    /**
     * Adds a row, with x as {@link Model#given(double...)} takes it. A comparison of x alone ignores y.
     *
     * @throws InvalidInputException if x is of the wrong length
     */
    public void add(double[] x, double y) {
        if (x.length != columns) {
            throw new InvalidInputException("the model needs " + columns + " x values, but got " + x.length);
        }
        long hash = hash(x, y);
        count(hash, Arrays.binarySearch(hashes, hash) >= 0);
    }

    private synchronized void count(long hash, boolean isMatch) {
        rows++;
        matches += isMatch ? 1 : 0;
        sumOfHashes += hash;
    }

    /** Returns whether the rows so far are the training table, or a fifth or more of them are from it. */
    public synchronized boolean isEvident() {
        boolean isWhole = hashes.length < fittedRows
                ? matches == fittedRows
                : sumOfHashes == Arrays.stream(hashes).sum();
        if (rows == fittedRows && isWhole) {
            return true;
        }
        double excess = (double) matches / rows - chance;
        // Twins come in pairs, which doubles the variance of their share.
        double error = Math.sqrt(chance * (1 - chance) * (1.0 / rows + 2.0 / hashes.length));
        return matches >= LEAST_MATCHES
                && excess > STANDARD_ERRORS * error
                && excess >= LEAST_SHARE * hashes.length / fittedRows * (1 - chance);
    }

    private long hash(double[] x, double y) {
        long hash = withY ? mix(0, y) : 0;
        for (double value : x) {
            hash = mix(hash, value);
        }
        return hash;
    }

    private static long mix(long hash, double value) {
        long mixed = (hash + 1) ^ Double.doubleToLongBits(value + 0.0);
        for (int round = 0; round < 2; round++) {
            mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
        }
        return mixed;
    }
}

package dev.kcde.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rows to put to a model. Rows and answers alike lie one after another in a flat array.
 *
 * @param <D> what a row gives
 */
public final class Batch<D> {
    private final Source<D> source;
    private final int threads;
    private final int size;
    private final List<double[]> answerable = new ArrayList<>();
    private final int[] places;
    private volatile boolean extrapolated;

    /** Takes the rows. One that the source cannot answer will get NaN. */
    public Batch(Source<D> source, double[] rows, int threads) {
        this.source = source;
        this.threads = threads;
        size = rows.length / source.width;
        places = new int[size];
        for (int row = 0; row < size; row++) {
            double[] values = Arrays.copyOfRange(rows, row * source.width, (row + 1) * source.width);
            if (source.canAnswer.test(values)) {
                places[answerable.size()] = row;
                answerable.add(values);
            }
        }
    }

    /** Starts to read {@code width} numbers from each row. */
    public Job<double[]> start(int width, Reading<D> reading) {
        return Job.start(progress -> {
            double[] answers = new double[Math.multiplyExact(size, width)];
            Arrays.fill(answers, Double.NaN);
            extrapolated = source.traversal
                    .visit(answerable, threads, (i, given) -> {
                        System.arraycopy(reading.read(places[i], given), 0, answers, places[i] * width, width);
                        return source.isExtrapolated.test(given);
                    })
                    .contains(true);
            return answers;
        });
    }

    /** Returns whether some row gets NaN. */
    public boolean hasUnanswered() {
        return answerable.size() < size;
    }

    /** Returns, once a job has ended, whether some row was unlike the training rows. */
    public boolean hasExtrapolated() {
        return extrapolated;
    }
}

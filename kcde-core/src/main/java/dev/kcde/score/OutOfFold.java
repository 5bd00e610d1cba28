package dev.kcde.score;

import dev.kcde.ConditionalDistribution;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.RowFunction;
import dev.kcde.Sample;
import dev.kcde.YType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The models of a {@link CrossValidation}, which answer each row of its sample without having seen it. Immutable. */
public final class OutOfFold {
    private final Sample sample;
    private final int[] foldOfRow;
    private final List<Model> models;

    OutOfFold(Sample sample, int[] foldOfRow, List<Model> models) {
        this.sample = sample;
        this.foldOfRow = foldOfRow;
        this.models = models;
    }

    /** Returns the number of folds. */
    public int folds() {
        return models.size();
    }

    /**
     * Returns the fold in which a row was held out. Both count from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public int foldOf(int row) {
        return foldOfRow[row];
    }

    /**
     * Returns the model that was fitted without a fold.
     *
     * @throws IndexOutOfBoundsException if there is no such fold
     */
    public Model model(int fold) {
        return models.get(fold);
    }

    /**
     * Returns the distribution at a row's x, from the model that did not see that row.
     *
     * @throws InvalidInputException if the row has a gap, and the method takes none
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public ConditionalDistribution given(int row) {
        return model(foldOf(row)).given(sample.x(row));
    }

    /**
     * As {@link Model#givenEach}, for every row of the sample in its order.
     *
     * @throws InvalidInputException if {@code threads} is under 1, or as {@link #given} does
     */
    public <T extends @Nullable Object> List<T> givenEach(int threads, RowFunction<T> function) {
        return givenEach(IntStream.range(0, sample.size()).toArray(), threads, function);
    }

    /** Returns the scores of all held-out rows together, in the sample's order. Rows that the method cannot answer are left out. */
    public Scores scores(Scoring scoring) {
        return scores(IntStream.range(0, sample.size()), scoring);
    }

    Scores scores(IntStream order, Scoring scoring) {
        int[] rows =
                order.filter(row -> model(foldOf(row)).canAnswer(sample.x(row))).toArray();
        return new Scores(
                givenEach(rows, scoring.threads(), (row, f) -> RowScore.of(f, y(row), scoring)),
                sample.select(rows),
                scoring,
                () -> false);
    }

    /** A fold's model may have taken numbers as levels, with codes of its own. */
    private double y(int row) {
        Model model = model(foldOf(row));
        return model.yType() == YType.CATEGORICAL
                ? ColumnMatch.y(model.response(), sample.select(row))[0]
                : sample.y(row);
    }

    private <T extends @Nullable Object> List<T> givenEach(int[] rows, int threads, RowFunction<T> function) {
        List<Iterator<T>> byFold = new ArrayList<>();
        for (Model model : models) {
            int fold = byFold.size();
            int[] held = Arrays.stream(rows).filter(row -> foldOf(row) == fold).toArray();
            byFold.add(model.givenEach(
                            Arrays.stream(held).mapToObj(sample::x).toList(),
                            threads,
                            (i, f) -> function.apply(held[i], f))
                    .iterator());
        }
        return Arrays.stream(rows)
                .mapToObj(row -> byFold.get(foldOf(row)).next())
                .toList();
    }
}

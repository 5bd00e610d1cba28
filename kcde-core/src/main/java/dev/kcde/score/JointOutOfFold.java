package dev.kcde.score;

import dev.kcde.InvalidInputException;
import dev.kcde.JointDistribution;
import dev.kcde.JointModel;
import dev.kcde.JointSample;
import dev.kcde.internal.run.Workers;
import java.util.List;
import java.util.stream.IntStream;

/** As {@link OutOfFold}, for several responses. Immutable. */
public final class JointOutOfFold {
    private final JointSample sample;
    private final int[] foldOfRow;
    private final List<JointModel> models;

    JointOutOfFold(JointSample sample, int[] foldOfRow, List<JointModel> models) {
        this.sample = sample;
        this.foldOfRow = foldOfRow;
        this.models = models;
    }

    /** Returns the model that was fitted without each fold. */
    public List<JointModel> models() {
        return models;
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
     * Returns the distribution at a row's x, from the model that did not see that row.
     *
     * @throws InvalidInputException if the row has a gap, and the method takes none
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public JointDistribution given(int row) {
        return models.get(foldOf(row)).given(sample.x(row));
    }

    /** Returns the scores of all held-out rows together. Rows that the method cannot answer are left out. */
    public JointScores scores(Scoring scoring) {
        int[] rows = IntStream.range(0, sample.size())
                .filter(row -> models.get(foldOf(row)).canAnswer(sample.x(row)))
                .toArray();
        JointScores.Row[] scores = new JointScores.Row[rows.length];
        new Workers(scoring.threads())
                .run(rows.length, i -> scores[i] = JointScores.Row.of(given(rows[i]), sample.y(rows[i]), scoring));
        JointSample scored = sample.select(rows);
        return new JointScores(
                List.of(scores),
                IntStream.range(0, sample.responseNames().size())
                        .mapToObj(scored::marginal)
                        .toList(),
                scoring,
                () -> false);
    }
}

package dev.kcde.charts;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.score.OutOfFold;
import dev.kcde.score.Scores;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a report knows of a cross-validation.
 *
 * @param scored the rows that the models could answer
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Validation(OutOfFold models, Sample sample, Scores scores, int[] scored) {
    /** How much a column matters, over the folds. */
    record Importance(String column, double mean, double least, double most) {}

    static Validation of(OutOfFold models, Sample sample, Scores scores) {
        int[] scored = IntStream.range(0, sample.size())
                .filter(row -> models.model(models.foldOf(row)).canAnswer(sample.x(row)))
                .toArray();
        if (scored.length != scores.rows()) {
            throw new InvalidInputException("the scores are of " + scores.rows() + " rows, but the models answer "
                    + scored.length + " of the sample's");
        }
        return new Validation(models, sample, scores, scored);
    }

    /** Returns the first fold's model, which stands for all in names and kinds. */
    Model model() {
        return models.model(0);
    }

    /** Returns the columns, from the one that matters most. */
    List<Importance> importances() {
        return model().columns().stream()
                .map(Column::name)
                .map(this::importance)
                .sorted(Comparator.comparingDouble(Importance::mean).reversed())
                .toList();
    }

    private Importance importance(String column) {
        DoubleSummaryStatistics folds = IntStream.range(0, models.folds())
                .mapToDouble(fold -> models.model(fold).summary().importance().getOrDefault(column, 0.0))
                .summaryStatistics();
        return new Importance(column, folds.getAverage(), folds.getMin(), folds.getMax());
    }

    boolean areRowsDependent() {
        return sample.groupName().isPresent() || sample.timeName().isPresent();
    }

    /** Returns what was left out together, such as "whole groups of patient". */
    String leftOut() {
        return sample.groupName()
                .map(name -> "whole groups of “" + name + "”")
                .or(() -> sample.timeName().map(name -> "blocks of “" + name + "”"))
                .orElse("random rows");
    }
}

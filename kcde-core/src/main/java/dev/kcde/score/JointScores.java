package dev.kcde.score;

import dev.kcde.Estimate;
import dev.kcde.InvalidInputException;
import dev.kcde.JointDistribution;
import dev.kcde.JointModel;
import dev.kcde.JointSample;
import dev.kcde.Sample;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Scores of joint distributions against observed responses, weighted and with standard errors as in {@link Scores}. Immutable. */
public final class JointScores {
    /** The draws behind each row's energy score. Their noise is in its standard error. */
    public static final int DRAWS = 64;

    private final Estimate logLikelihood;
    private final Estimate energy;
    private final Map<String, Scores> marginals = new LinkedHashMap<>();

    /** How one joint distribution fared against its row. */
    record Row(double logDensity, double energy, List<RowScore> marginals) {
        static Row of(JointDistribution f, double[] y, Scoring scoring) {
            // Seeded by the row's own values, so that the order of the rows does not matter.
            SplittableRandom random = new SplittableRandom(31 * scoring.seed() + Arrays.hashCode(y));
            return new Row(
                    f.logDensity(y),
                    f.energyScore(y, DRAWS, random),
                    IntStream.range(0, y.length)
                            .mapToObj(k -> RowScore.of(f.marginal(k), y[k], scoring))
                            .toList());
        }
    }

    /** Takes the rows of each response, in the model's order. */
    JointScores(List<Row> rows, List<Sample> samples, Scoring scoring, BooleanSupplier areTrainingRows) {
        for (Sample sample : samples) {
            int k = marginals.size();
            marginals.put(
                    sample.yName(),
                    new Scores(
                            rows.stream().map(row -> row.marginals().get(k)).toList(),
                            sample,
                            scoring,
                            areTrainingRows));
        }
        Scores first = marginals.values().iterator().next();
        logLikelihood = first.mean(rows.stream().mapToDouble(Row::logDensity).toArray());
        energy = first.mean(rows.stream().mapToDouble(Row::energy).toArray());
    }

    /**
     * Scores a model on a sample that has its columns and responses, by name and in any order.
     *
     * @throws InvalidInputException if the sample lacks one, or the model cannot answer a row
     */
    public static JointScores of(JointModel model, JointSample sample, Scoring scoring) {
        if (!sample.responseNames().containsAll(model.responseNames())) {
            throw new InvalidInputException("the model needs the responses " + model.responseNames()
                    + ", but the sample has " + sample.responseNames());
        }
        List<Sample> samples = model.responseNames().stream()
                .map(name -> sample.marginal(sample.responseNames().indexOf(name)))
                .toList();
        ColumnMatch x = new ColumnMatch(model.columns(), samples.get(0));
        List<Row> rows = model.givenEach(
                x,
                scoring.threads(),
                (row, f) -> Row.of(
                        f, samples.stream().mapToDouble(each -> each.y(row)).toArray(), scoring));
        return new JointScores(
                rows,
                samples,
                scoring,
                () -> x.areTrainingRowsOf(model.chain().get(0), samples.get(0).y()));
    }

    /** Returns the mean joint log density. Higher is better. */
    public Estimate logLikelihood() {
        return logLikelihood;
    }

    /** Returns the mean {@linkplain JointDistribution#energyScore energy score}. Lower is better; the response of widest spread rules it. */
    public Estimate energy() {
        return energy;
    }

    /** Returns the scores of each response's marginal, by name. Each also counts the rows, and tells if they are the training rows. */
    public Map<String, Scores> marginals() {
        return Collections.unmodifiableMap(marginals);
    }
}

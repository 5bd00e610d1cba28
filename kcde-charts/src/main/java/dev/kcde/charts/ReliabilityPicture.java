package dev.kcde.charts;

import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.score.ColumnMatch;
import dev.kcde.score.LevelScores;
import dev.kcde.score.Scores;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** How often each level of a categorical y came, among rows that gave it about the same probability. */
final class ReliabilityPicture {
    private static final int BINS = 10;
    private static final int LEAST_ROWS = 10;

    private ReliabilityPicture() {}

    /** The probabilities that a row gave the {@linkplain #shown levels shown}, and its own level. */
    record Forecast(List<Double> probabilities, String observed) {}

    /** Rows of about one probability: their mean probability, and how many had the level. */
    record Bin(double probability, int hits, int rows) {
        double share() {
            return (double) hits / rows;
        }

        /** Returns Wilson's interval for the share. */
        Interval range(double level) {
            ConfidenceInterval interval = IntervalUtils.getWilsonScoreInterval(rows, hits, level);
            return new Interval(Math.max(0, interval.getLowerBound()), Math.min(1, interval.getUpperBound()));
        }
    }

    static Picture of(Model model, Sample heldOut, int threads) {
        if (!model.response().isCategorical()) {
            throw new InvalidInputException("'" + model.yName()
                    + "' is numeric, but reliability is for a categorical y; draw its PIT or coverage");
        }
        LevelScores scores = Scores.of(model, heldOut, Scores.DEFAULT_LEVEL, threads)
                .levels()
                .orElseThrow();
        List<String> levels = shown(model);
        List<Forecast> forecasts = model.givenEach(
                ColumnMatch.of(model, heldOut),
                threads,
                (row, f) -> new Forecast(
                        levels.stream()
                                .map(level -> f.mass(model.response().code(level)))
                                .toList(),
                        observed(heldOut, row)));
        return of(
                model,
                forecasts,
                List.of(
                        String.format(
                                Locale.ROOT, "log loss %.3f", scores.logLoss().value()),
                        String.format(
                                Locale.ROOT, "Brier score %.3f", scores.brier().value()),
                        "accuracy " + Labels.share(scores.accuracy().value())));
    }

    static Picture of(Model model, List<Forecast> forecasts, List<String> caption) {
        Panel panel = new Panel(
                        "",
                        Axis.linear("predicted probability").range(-0.02, 1.02),
                        Axis.linear("share of rows that had the level").range(-0.02, 1.02))
                .add(CalibrationPictures.calibrated(0, 1))
                .caption(caption);
        List<String> levels = shown(model);
        for (int k = 0; k < levels.size(); k++) {
            List<Bin> bins = bins(forecasts, k, levels.get(k));
            Color colour = Style.colour(k);
            for (Bin bin : bins) {
                Interval range = bin.range(0.95);
                panel.add(Series.line("", new double[] {bin.probability(), bin.probability()}, new double[] {
                            range.lower(), range.upper()
                        })
                        .colour(Style.translucent(colour, 0.4))
                        .weight(1));
            }
            panel.add(Series.connected(
                            model.yName() + " = " + levels.get(k),
                            bins.stream().mapToDouble(Bin::probability).toArray(),
                            bins.stream().mapToDouble(Bin::share).toArray())
                    .colour(colour));
        }
        String note = Labels.rows(forecasts.size())
                + ", in bins of similar probability, with 95% intervals. Below the diagonal, a level came less often than predicted. "
                + (levels.size() == 1 ? "" : LevelPictures.note(model, levels.size(), "commonest"));
        return new Picture(panel, "Reliability of " + model.yName(), note).square();
    }

    /** Of two levels only the second is shown, since the first is its mirror image. */
    static List<String> shown(Model model) {
        List<String> levels = model.response().levels();
        return levels.size() == 2
                ? levels.subList(1, 2)
                : LevelPictures.commonest(model).stream().map(levels::get).toList();
    }

    /** Returns a row's level; a number stands for the level that it spells. */
    static String observed(Sample sample, int row) {
        return sample.response().isCategorical()
                ? sample.response().levels().get((int) sample.y(row))
                : BigDecimal.valueOf(sample.y(row)).stripTrailingZeros().toPlainString();
    }

    /** Cuts the level's probabilities into bins that each span a tenth of their range, or more if rows are few there. */
    static List<Bin> bins(List<Forecast> forecasts, int index, String level) {
        List<Forecast> sorted = forecasts.stream()
                .sorted(Comparator.comparingDouble(row -> row.probabilities().get(index)))
                .toList();
        double[] p = sorted.stream()
                .mapToDouble(row -> row.probabilities().get(index))
                .toArray();
        double width = (p[p.length - 1] - p[0]) / BINS;
        int least = Math.max(LEAST_ROWS, (int) Math.sqrt(p.length));
        List<Bin> bins = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= p.length; end++) {
            if (end == p.length
                    || (end - start >= least
                            && p.length - end >= least
                            && p[end] > p[end - 1]
                            && p[end] - p[start] >= width)) {
                long hits = IntStream.range(start, end)
                        .filter(i -> sorted.get(i).observed().equals(level))
                        .count();
                bins.add(new Bin(Arrays.stream(p, start, end).average().orElseThrow(), (int) hits, end - start));
                start = end;
            }
        }
        return bins;
    }
}

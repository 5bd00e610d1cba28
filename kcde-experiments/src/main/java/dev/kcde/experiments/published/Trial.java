package dev.kcde.experiments.published;

import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Clock;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.score.Scores;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One method's means over the test rows of one repetition.
 *
 * @param coverage that of the narrowest 95% interval, which the published protocol does not have
 * @param seconds the fit and the prediction of the test rows
 */
record Trial(
        String dataset,
        int n,
        int repetition,
        String method,
        double crps,
        double logLikelihood,
        double cdeLoss,
        double coverage,
        double seconds) {
    static final String FILE = "trials.csv";
    static final Comparator<Trial> KEY = Comparator.comparing(Trial::dataset)
            .thenComparingInt(Trial::n)
            .thenComparing(Trial::method)
            .thenComparingInt(Trial::repetition);

    /** What tells one trial from another. */
    record Entry(String dataset, int n, int repetition, String method) {
        Trial run(Split split, long seed, int threads) {
            Sample test = split.test();
            ScoreGrid grid = ScoreGrid.over(split.train().y());
            boolean[] covered = new boolean[test.size()];
            long start = System.nanoTime();
            Model model = Methods.estimator(method, seed, threads).fit(split.train());
            List<ScoreGrid.Row> rows = model.givenEach(
                    IntStream.range(0, test.size()).mapToObj(test::x).toList(), threads, (row, f) -> {
                        covered[row] = f.narrowestInterval(Scores.DEFAULT_LEVEL).contains(test.y(row));
                        return grid.score(grid.cellDensities(f::cdf), test.y(row));
                    });
            double seconds = Clock.since(start);
            return new Trial(
                    dataset,
                    n,
                    repetition,
                    method,
                    mean(rows, ScoreGrid.Row::crps),
                    mean(rows, ScoreGrid.Row::logLikelihood),
                    mean(rows, ScoreGrid.Row::cdeLoss),
                    (double) IntStream.range(0, covered.length)
                                    .filter(row -> covered[row])
                                    .count()
                            / covered.length,
                    seconds);
        }
    }

    Entry entry() {
        return new Entry(dataset, n, repetition, method);
    }

    /** Returns a mean; NaN if there are no rows. */
    static <T> double mean(List<T> rows, ToDoubleFunction<T> figure) {
        return rows.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }
}

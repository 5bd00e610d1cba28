package dev.kcde.experiments.replay;

import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.replay.Claim.Section;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The paper's claims on speed and error. All but the theorem are judged on the paper's draws. */
final class TrialClaims {
    /** Our data and hardware are not the paper's, so a figure can only agree in its order of magnitude. */
    private static final double SLACK = 10;

    private static final double SENSITIVITY_FACTOR = 3;

    private TrialClaims() {}

    static List<Claim> all() {
        String aTenth = "At 10,000 rows, at least a tenth of that, in time.";
        return List.of(
                new Claim(
                        Section.METHOD,
                        Part.FIGURE2,
                        "Theorem 1",
                        "The deterministic error never exceeds ε (Theorem 1)",
                        "On every draw tried.",
                        TrialClaims::theorem),
                claim(
                        "the speedup of 6,100",
                        "The probabilistic speedup reaches 6,100 on SDSS positions",
                        aTenth,
                        trials -> reaches(trials, Dataset.SDSS_POSITIONS)),
                claim(
                        "the speedup of 3.8 million",
                        "The probabilistic speedup reaches 3.8 million on census",
                        aTenth,
                        trials -> reaches(trials, Dataset.CENSUS)),
                claim(
                        "the deterministic speedup of 667",
                        "The deterministic speedup reaches 667",
                        "At 10,000 rows, at least a tenth of that on some data set.",
                        TrialClaims::deterministic),
                claim(
                        "speedups that always grow with n",
                        "Speedups always grow with n",
                        "For both engines, on each data set, at every step in n.",
                        TrialClaims::growth),
                claim(
                        "a tenfold lead over the deterministic engine",
                        "Up to 1,000 rows, probabilistic is 10 to 100 times as fast as deterministic",
                        "At least 10 times at every such size.",
                        TrialClaims::probabilisticIsFaster),
                claim(
                        "the printed errors",
                        "The probabilistic error is about 0.06 on SDSS positions and 0.0005 on census",
                        "At most ten times the printed error, at each size that has one.",
                        TrialClaims::errors),
                claim(
                        "an error that grows with n",
                        "The error grows slowly with n",
                        "On each data set, the probabilistic error is greater at the largest n than at the smallest.",
                        TrialClaims::errorGrows),
                claim(
                        "an error that falls with the dimension",
                        "The error falls as the dimension grows",
                        "For both engines, the mean error over sizes is lower on census (9 columns) than on each other set.",
                        TrialClaims::errorFalls),
                claim(
                        "the insensitivity to m, B and z",
                        "Performance is not very sensitive to m, B and z",
                        "No setting of the sweep moves time or error by more than a factor of 3.",
                        TrialClaims::sensitivity));
    }

    private static Claim claim(String gist, String text, String test, Function<Trials, List<Finding>> cases) {
        return new Claim(Section.TRIALS, Part.FIGURE2, gist, text, test, results -> cases.apply(results.trials()));
    }

    private static List<Finding> theorem(Results results) {
        double epsilon = Calibration.epsilonOf(Names.DETERMINISTIC, results.calibrations());
        return results.trials().rows().stream()
                .filter(row -> row.engine().equals(Names.DETERMINISTIC))
                .map(row -> row.divergentCalledFinite()
                                        + results.trials().spread(row).finiteCalledDivergent()
                                > 0
                        ? Double.POSITIVE_INFINITY
                        : row.maxError())
                .max(Comparator.naturalOrder())
                .stream()
                .map(worst -> Finding.of(
                        worst <= epsilon,
                        "the largest error is " + Numbers.significant(worst, 2) + ", and ε is " + epsilon))
                .toList();
    }

    private static List<Finding> reaches(Trials trials, Dataset dataset) {
        return trials.find(dataset.id(), Paper.LARGEST_TRIAL, Names.PROBABILISTIC, Names.PAPER_DRAWS).stream()
                .map(row -> {
                    TrialSpread spread = trials.spread(row);
                    return Finding.of(
                            Math.log(row.speedup() * SLACK / Paper.speedup(row.dataset(), row.n())),
                            trials.speedupSe(row),
                            Numbers.times(row.speedup()) + " (in kernel evaluations " + Numbers.times(spread.saving())
                                    + ", and " + Numbers.times(spread.medianFoldSaving()) + " in the median fold)");
                })
                .toList();
    }

    private static List<Finding> deterministic(Trials trials) {
        return trials.of(Names.DETERMINISTIC, Names.PAPER_DRAWS).stream()
                .filter(row -> row.n() == Paper.LARGEST_TRIAL)
                .max(Comparator.comparingDouble(TrialRow::speedup))
                .stream()
                .map(row -> Finding.of(
                        Math.log(row.speedup() * SLACK / Paper.DETERMINISTIC_SPEEDUP),
                        trials.speedupSe(row),
                        "the best is " + Numbers.times(row.speedup()) + ", on " + row.dataset()))
                .toList();
    }

    private static List<Finding> growth(Trials trials) {
        List<Finding> findings = new ArrayList<>();
        for (String engine : Names.APPROXIMATE) {
            for (String dataset : trials.paperDatasets()) {
                List<TrialRow> rows = trials.of(dataset, engine, Names.PAPER_DRAWS);
                IntStream.range(1, rows.size())
                        .mapToObj(i -> exceeds(trials, rows.get(i), rows.get(i - 1), 1))
                        .min(Comparator.naturalOrder())
                        .ifPresent(worst ->
                                findings.add(new Finding(worst, engine + " on " + path(rows, TrialRow::speedup))));
            }
        }
        return findings;
    }

    private static Finding.State exceeds(Trials trials, TrialRow row, TrialRow other, double factor) {
        return Finding.State.of(
                Math.log(row.speedup() / other.speedup() / factor),
                Math.hypot(trials.speedupSe(row), trials.speedupSe(other)));
    }

    private static List<Finding> probabilisticIsFaster(Trials trials) {
        List<Finding> findings = new ArrayList<>();
        for (TrialRow row : trials.of(Names.PROBABILISTIC, Names.PAPER_DRAWS)) {
            trials.find(row.dataset(), row.n(), Names.DETERMINISTIC, Names.PAPER_DRAWS)
                    .filter(other -> other.n() <= 1_000)
                    .ifPresent(other -> findings.add(new Finding(
                            exceeds(trials, row, other, 10),
                            Words.place(row.dataset(), row.n()) + ", "
                                    + Numbers.times(row.speedup() / other.speedup()))));
        }
        return findings;
    }

    /** Geyser is left out: its error is what ε is calibrated to. */
    private static List<Finding> errors(Trials trials) {
        return trials.of(Names.PROBABILISTIC, Names.PAPER_DRAWS).stream()
                .filter(row -> !row.dataset().equals(Dataset.GEYSER.id()))
                .filter(row -> !Double.isNaN(Paper.error(row.dataset(), row.n(), row.engine())))
                .map(row -> Finding.of(
                        SLACK * Paper.error(row.dataset(), row.n(), row.engine()) - row.error(),
                        trials.spread(row).errorSe(),
                        Words.place(row.dataset(), row.n()) + ", " + Words.error(row.error())))
                .toList();
    }

    private static List<Finding> errorGrows(Trials trials) {
        List<Finding> findings = new ArrayList<>();
        for (String dataset : trials.paperDatasets()) {
            List<TrialRow> rows = trials.of(dataset, Names.PROBABILISTIC, Names.PAPER_DRAWS);
            TrialRow first = rows.get(0);
            TrialRow last = rows.get(rows.size() - 1);
            findings.add(Finding.of(
                    last.error() - first.error(),
                    Math.hypot(
                            trials.spread(first).errorSe(), trials.spread(last).errorSe()),
                    path(rows, TrialRow::error)));
        }
        return findings;
    }

    private static List<Finding> errorFalls(Trials trials) {
        List<Finding> findings = new ArrayList<>();
        for (String engine : Names.APPROXIMATE) {
            List<TrialRow> census = trials.of(Dataset.CENSUS.id(), engine, Names.PAPER_DRAWS);
            for (String dataset : trials.paperDatasets()) {
                List<TrialRow> other = trials.of(dataset, engine, Names.PAPER_DRAWS);
                if (!census.isEmpty() && !dataset.equals(Dataset.CENSUS.id())) {
                    findings.add(Finding.of(
                            meanError(other) - meanError(census),
                            Math.hypot(meanErrorSe(trials, other), meanErrorSe(trials, census)),
                            engine + ", " + Words.error(meanError(census)) + " against " + Words.error(meanError(other))
                                    + " on " + dataset));
                }
            }
        }
        return findings;
    }

    private static double meanError(List<TrialRow> rows) {
        return rows.stream().collect(Collectors.averagingDouble(TrialRow::error));
    }

    private static double meanErrorSe(Trials trials, List<TrialRow> rows) {
        return rows.stream().mapToDouble(row -> trials.spread(row).errorSe()).reduce(0, Math::hypot) / rows.size();
    }

    private static List<Finding> sensitivity(Trials trials) {
        List<Finding> findings = new ArrayList<>();
        for (String dataset :
                trials.sweep().stream().map(SweepRow::dataset).distinct().toList()) {
            List<SweepRow> rows = trials.sweep().stream()
                    .filter(row -> row.dataset().equals(dataset))
                    .toList();
            double time = widestFactor(rows, SweepRow::timeRatio);
            double error = widestFactor(rows, SweepRow::errorRatio);
            findings.add(new Finding(
                    error > SENSITIVITY_FACTOR
                            ? Finding.State.FAILS
                            : Finding.State.of(Math.log(SENSITIVITY_FACTOR / time), trials.timingNoise()),
                    dataset + ", up to " + Numbers.times(time) + " in time and " + Numbers.times(error) + " in error"));
        }
        return findings;
    }

    private static double widestFactor(List<SweepRow> rows, ToDoubleFunction<SweepRow> ratio) {
        return rows.stream()
                .mapToDouble(ratio)
                .map(value -> Math.max(value, 1 / value))
                .max()
                .orElse(Double.NaN);
    }

    private static String path(List<TrialRow> rows, ToDoubleFunction<TrialRow> metric) {
        return rows.stream()
                .map(row -> Numbers.significant(metric.applyAsDouble(row), 2))
                .collect(Collectors.joining(" → ", rows.get(0).dataset() + " ", ""));
    }
}

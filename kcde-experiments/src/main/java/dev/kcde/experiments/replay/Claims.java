package dev.kcde.experiments.replay;

import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.replay.Verdict.Finding;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's claims, each with the test that judges it. Claims on speed and error are judged on the paper's draws. */
final class Claims {
    /** Our data and hardware are not the paper's, so a speedup can only agree in its order of magnitude. */
    private static final double SPEEDUP_SLACK = 10;

    private static final double SENSITIVITY_FACTOR = 3;
    private static final double ISE_SLACK = 1.25;
    private static final double REDSHIFT_MSE_SLACK = 1.05;

    private final Results results;

    private Claims(Results results) {
        this.results = results;
    }

    static List<Verdict> judge(Results results) {
        Claims claims = new Claims(results);
        List<Verdict> verdicts = new ArrayList<>();
        if (results.settings().has(Part.FIGURE1)) {
            verdicts.add(claims.modes());
        }
        if (results.settings().has(Part.FIGURE2)) {
            verdicts.addAll(List.of(
                    claims.probabilisticSpeedup(),
                    claims.deterministicSpeedup(),
                    claims.growth(Names.PROBABILISTIC),
                    claims.growth(Names.DETERMINISTIC),
                    claims.probabilisticIsFaster(),
                    claims.theorem(),
                    claims.errorGrows(),
                    claims.errorFalls(),
                    claims.sensitivity()));
        }
        if (results.settings().has(Part.TABLE1)) {
            verdicts.addAll(claims.table1());
        }
        if (results.settings().has(Part.TABLE2)) {
            verdicts.addAll(claims.table2());
        }
        return verdicts;
    }

    private Verdict modes() {
        List<Finding> findings = results.figure1().stream()
                .filter(point ->
                        point.waiting() == GeyserFigure.SHORT_WAIT || point.waiting() == GeyserFigure.BOLD_WAIT)
                .map(point -> new Finding(
                        point.modes() == (point.waiting() == GeyserFigure.BOLD_WAIT ? 2 : 1),
                        point.modes() + " at x = " + Numbers.decimals(point.waiting(), 0)))
                .distinct()
                .toList();
        return Verdict.of(
                "The density has one mode or two, depending on x",
                "On geyser, one mode after a short wait and two at x = 80.",
                findings);
    }

    private Verdict probabilisticSpeedup() {
        List<Finding> findings = largest(Names.PROBABILISTIC)
                .map(row -> {
                    double paper =
                            row.dataset().equals(Dataset.CENSUS.id()) ? Paper.CENSUS_SPEEDUP : Paper.POSITIONS_SPEEDUP;
                    return new Finding(
                            row.speedup() * SPEEDUP_SLACK >= paper,
                            row.dataset() + " " + Numbers.times(row.speedup()) + " against the paper's "
                                    + Numbers.times(paper) + " (" + Numbers.times(row.rootPrunedSpeedup()) + " on the "
                                    + row.rootPrunedDraws() + " of " + row.timedDraws() + " draws pruned at the root)");
                })
                .toList();
        return Verdict.of(
                "Probabilistic speedups reach 6,100 on SDSS positions and 3.8 million on census",
                "At 10,000 rows, at least a tenth of the paper's figure.",
                findings);
    }

    private Verdict deterministicSpeedup() {
        List<Finding> findings =
                largest(Names.DETERMINISTIC).max(Comparator.comparingDouble(TrialRow::speedup)).stream()
                        .map(row -> new Finding(
                                row.speedup() * SPEEDUP_SLACK >= Paper.DETERMINISTIC_SPEEDUP,
                                "the best is " + Numbers.times(row.speedup()) + ", on " + row.dataset()))
                        .toList();
        return Verdict.of(
                "Deterministic speedups reach 667",
                "At 10,000 rows, at least a tenth of that on some data set.",
                findings);
    }

    private Verdict growth(String engine) {
        return Verdict.of(
                "The " + engine + " speedup grows with n",
                "On each data set, it rises at every step in n.",
                alongSizes(
                        engine,
                        TrialRow::speedup,
                        values -> IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1])));
    }

    private Verdict probabilisticIsFaster() {
        List<Finding> findings = new ArrayList<>();
        for (TrialRow row : results.trials(Names.PROBABILISTIC, Names.PAPER_DRAWS)) {
            results.trial(row.dataset(), row.n(), Names.DETERMINISTIC, Names.PAPER_DRAWS)
                    .filter(other -> other.n() <= 1_000)
                    .map(other -> other.seconds() / row.seconds())
                    .ifPresent(ratio -> findings.add(
                            new Finding(ratio >= 10, place(row.dataset(), row.n()) + ", " + Numbers.times(ratio))));
        }
        return Verdict.of(
                "Up to 1,000 rows, probabilistic is 10 to 100 times as fast as deterministic",
                "At least 10 times at every such size.",
                findings);
    }

    private Verdict theorem() {
        double epsilon = Calibration.epsilonOf(Names.DETERMINISTIC, results.calibrations());
        List<Finding> findings = results.figure2().stream()
                .filter(row -> row.engine().equals(Names.DETERMINISTIC))
                .map(row -> row.divergentCalledFinite() > 0 ? Double.POSITIVE_INFINITY : row.maxError())
                .max(Comparator.naturalOrder())
                .stream()
                .map(worst -> new Finding(
                        worst <= epsilon,
                        "the largest error is " + Numbers.significant(worst, 2) + ", and ε is " + epsilon))
                .toList();
        return Verdict.of("The deterministic error never exceeds ε (Theorem 1)", "On every draw tried.", findings);
    }

    private Verdict errorGrows() {
        return Verdict.of(
                "The error grows slowly with n",
                "On each data set, the probabilistic error is greater at the largest n than at the smallest.",
                alongSizes(Names.PROBABILISTIC, TrialRow::error, values -> values[values.length - 1] > values[0]));
    }

    private Verdict errorFalls() {
        List<Finding> findings = new ArrayList<>();
        for (String engine : Names.APPROXIMATE) {
            Map<String, Double> errors = results.trials(engine, Names.PAPER_DRAWS).stream()
                    .collect(Collectors.groupingBy(
                            TrialRow::dataset, LinkedHashMap::new, Collectors.averagingDouble(TrialRow::error)));
            Double census = errors.remove(Dataset.CENSUS.id());
            if (census != null) {
                errors.forEach((dataset, error) -> findings.add(new Finding(
                        census < error,
                        engine + ", " + TrialSections.error(census) + " against " + TrialSections.error(error) + " on "
                                + dataset)));
            }
        }
        return Verdict.of(
                "The error falls as the dimension grows",
                "For both engines, the mean error over sizes is lower on census (9 columns) than on each other set.",
                findings);
    }

    private Verdict sensitivity() {
        List<Finding> findings = new ArrayList<>();
        for (String dataset : results.trialDatasets()) {
            List<TimeTrials.SweepRow> rows = results.sensitivity().stream()
                    .filter(row -> row.dataset().equals(dataset))
                    .toList();
            double time = widestFactor(rows, TimeTrials.SweepRow::timeRatio);
            double error = widestFactor(rows, TimeTrials.SweepRow::errorRatio);
            findings.add(new Finding(
                    Math.max(time, error) <= SENSITIVITY_FACTOR,
                    dataset + ", up to " + Numbers.times(time) + " in time and " + Numbers.times(error) + " in error"));
        }
        return Verdict.of(
                "Performance is not very sensitive to m, B and z",
                "No setting of the sweep moves time or error by more than a factor of 3.",
                findings);
    }

    private List<Verdict> table1() {
        List<Verdict> verdicts = new ArrayList<>();
        for (String rule : List.of(Names.RULE_GAUSSIAN, Names.RULE_EPANECHNIKOV)) {
            String test = "Lower on all three synthetic sets.";
            verdicts.add(Verdict.of(
                    "Likelihood beats the rule in ISE (" + rule + ")",
                    test,
                    compare(results.table1(), Names.LIKELIHOOD, rule, TableRow::ise, 1)));
            verdicts.add(Verdict.of(
                    "Likelihood beats the rule in MSE (" + rule + ")",
                    test,
                    compare(results.table1(), Names.LIKELIHOOD, rule, TableRow::mse, 1)));
            verdicts.add(coverage("On synthetic data", results.table1(), rule));
        }
        verdicts.add(Verdict.of(
                "Likelihood at its exact optimum, which is not the paper's search, beats the rule in ISE (rule-gaussian)",
                "Lower on all three synthetic sets.",
                compare(results.table1(), Names.LIKELIHOOD_OPTIMUM, Names.RULE_GAUSSIAN, TableRow::ise, 1)));
        verdicts.add(Verdict.of(
                "Choosing by likelihood does about as well as choosing by ISE",
                "With the fixed estimator, likelihood's held-out ISE is at most 25% higher on each synthetic set.",
                compare(results.criteria(), Names.FIXED_LIKELIHOOD, Names.FIXED_ISE, TableRow::ise, ISE_SLACK)));
        verdicts.add(
                Verdict.notComparable(
                        "The values in Table 1",
                        "The paper gives neither its generators' parameters nor the units of its ISE, so only orderings can be"
                                + " compared. Our parameters were chosen with its MSE in view; agreement there proves nothing."));
        return verdicts;
    }

    private List<Verdict> table2() {
        List<Verdict> verdicts = new ArrayList<>();
        for (String rule : List.of(Names.RULE_GAUSSIAN, Names.RULE_EPANECHNIKOV)) {
            verdicts.add(Verdict.of(
                    "On redshifts, likelihood's MSE is close to the rule's or better (" + rule + ")",
                    "At most 5% higher at both sizes; the paper has 8% lower and 2% higher.",
                    compare(results.table2(), Names.LIKELIHOOD, rule, TableRow::mse, REDSHIFT_MSE_SLACK)));
            verdicts.add(coverage("On redshifts", results.table2(), rule));
        }
        verdicts.add(Verdict.notComparable(
                "The redshift MSE is about 30% above the astronomers' " + Paper.ASTRONOMERS_MSE,
                "Neither the paper's sample nor the astronomers' function is available."));
        return verdicts;
    }

    private static Verdict coverage(String where, List<TableRow> table, String rule) {
        double ours = worstMiss(table, Names.LIKELIHOOD);
        double theirs = worstMiss(table, rule);
        Finding finding = new Finding(
                ours < theirs, Numbers.decimals(ours, 4) + " against the rule's " + Numbers.decimals(theirs, 4));
        return Verdict.of(
                where + ", likelihood keeps coverage nearer 95% than the rule (" + rule + ")",
                "Its largest distance from 0.95 is smaller.",
                table.isEmpty() ? List.of() : List.of(finding));
    }

    private static double worstMiss(List<TableRow> table, String method) {
        return table.stream()
                .filter(row -> row.method().equals(method))
                .mapToDouble(row -> Math.abs(row.coverage() - HeldOut.LEVEL))
                .max()
                .orElse(Double.NaN);
    }

    /** Finds, for each sample, whether one method's metric is below {@code slack} times another's. */
    private static List<Finding> compare(
            List<TableRow> table, String method, String baseline, ToDoubleFunction<TableRow> metric, double slack) {
        List<Finding> findings = new ArrayList<>();
        for (TableRow row : table) {
            for (TableRow other : table) {
                boolean sameSample = row.dataset().equals(other.dataset()) && row.n() == other.n();
                if (sameSample && row.method().equals(method) && other.method().equals(baseline)) {
                    double ours = metric.applyAsDouble(row);
                    double theirs = metric.applyAsDouble(other);
                    findings.add(new Finding(
                            ours < slack * theirs,
                            place(row.dataset(), row.n()) + ", " + Numbers.significant(ours, 3) + " against "
                                    + Numbers.significant(theirs, 3)));
                }
            }
        }
        return findings;
    }

    private List<Finding> alongSizes(String engine, ToDoubleFunction<TrialRow> metric, Predicate<double[]> holds) {
        List<Finding> findings = new ArrayList<>();
        for (String dataset : results.trialDatasets()) {
            double[] values = results.trials(dataset, engine, Names.PAPER_DRAWS).stream()
                    .mapToDouble(metric)
                    .toArray();
            String path = Arrays.stream(values)
                    .mapToObj(value -> Numbers.significant(value, 2))
                    .collect(Collectors.joining(" → "));
            findings.add(new Finding(holds.test(values), dataset + " " + path));
        }
        return findings;
    }

    private Stream<TrialRow> largest(String engine) {
        return results.trials(engine, Names.PAPER_DRAWS).stream().filter(row -> row.n() == Paper.LARGEST_TRIAL);
    }

    private static <R> double widestFactor(List<R> rows, ToDoubleFunction<R> ratio) {
        return rows.stream()
                .mapToDouble(ratio)
                .map(value -> Math.max(value, 1 / value))
                .max()
                .orElse(Double.NaN);
    }

    private static String place(String dataset, int n) {
        return dataset + " at " + Numbers.count(n);
    }
}

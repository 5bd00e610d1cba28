package dev.kcde.experiments.replay;

import dev.kcde.experiments.replay.Claim.Section;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The paper's claims on the quality of its estimates. */
final class QualityClaims {
    private static final double ISE_SLACK = 1.25;
    private static final double REDSHIFT_MSE_SLACK = 1.05;

    private record Metric(ToDoubleFunction<TableRow> value, ToDoubleFunction<Table.Difference> standardError) {
        static final Metric ISE = new Metric(TableRow::ise, Table.Difference::iseSe);
        static final Metric MSE = new Metric(TableRow::mse, Table.Difference::mseSe);
    }

    private QualityClaims() {}

    static List<Claim> all() {
        String lower = "Lower on all three synthetic sets.";
        String nearer = "Its largest distance from 0.95 is smaller.";
        return List.of(
                new Claim(
                        Section.METHOD,
                        Part.FIGURE1,
                        "Figure 1's two modes",
                        "The density has one mode or two, depending on x",
                        "On geyser, one mode after a short wait and two at x = 80.",
                        QualityClaims::modes),
                new Claim(
                        Section.METHOD,
                        Part.TABLE1,
                        "likelihood as a stand-in for ISE",
                        "Choosing by likelihood does about as well as choosing by ISE",
                        "With the fixed estimator, likelihood's held-out ISE is at most 25% higher on each synthetic set.",
                        results -> compare(
                                results.criteria(), Names.FIXED_LIKELIHOOD, Names.FIXED_ISE, Metric.ISE, ISE_SLACK)),
                new Claim(
                        Section.SYNTHETIC,
                        Part.TABLE1,
                        "the win over the rule in ISE",
                        "Likelihood beats the rule in ISE",
                        lower,
                        results -> againstRule(results, results.table1(), Metric.ISE, 1)),
                new Claim(
                        Section.SYNTHETIC,
                        Part.TABLE1,
                        "the win over the rule in MSE",
                        "Likelihood beats the rule in MSE",
                        lower,
                        results -> againstRule(results, results.table1(), Metric.MSE, 1)),
                new Claim(
                        Section.SYNTHETIC,
                        Part.TABLE1,
                        "steadier coverage on synthetic data",
                        "On synthetic data, likelihood keeps coverage nearer 95% than the rule",
                        nearer,
                        results -> coverage(results.table1(), results.reading().rule())),
                Claim.untestable(
                        Section.SYNTHETIC,
                        Part.TABLE1,
                        "Table 1's values",
                        "The values in Table 1",
                        "None. The paper does not give its generators' parameters. Ours were chosen with its figures in"
                                + " view, so agreement proves nothing."),
                new Claim(
                        Section.REDSHIFT,
                        Part.TABLE2,
                        "a redshift MSE as good as the rule's",
                        "On redshifts, likelihood's MSE is close to the rule's or better",
                        "At most 5% higher at both sizes; the paper has 8% lower and 2% higher.",
                        results -> againstRule(results, results.table2(), Metric.MSE, REDSHIFT_MSE_SLACK)),
                new Claim(
                        Section.REDSHIFT,
                        Part.TABLE2,
                        "better coverage on redshifts",
                        "On redshifts, likelihood keeps coverage nearer 95% than the rule",
                        nearer,
                        results -> coverage(results.table2(), results.reading().rule())),
                Claim.untestable(
                        Section.REDSHIFT,
                        Part.TABLE2,
                        "the comparison with astronomers",
                        "The redshift MSE is about 30% above the astronomers' " + Paper.ASTRONOMERS_MSE,
                        "None. Neither the paper's sample nor the astronomers' function is available."));
    }

    private static List<Finding> modes(Results results) {
        return results.figure1().stream()
                .filter(point ->
                        point.waiting() == GeyserFigure.SHORT_WAIT || point.waiting() == GeyserFigure.BOLD_WAIT)
                .map(point -> Finding.of(
                        point.modes() == (point.waiting() == GeyserFigure.BOLD_WAIT ? 2 : 1),
                        point.modes() + " at x = " + Numbers.decimals(point.waiting(), 0)))
                .distinct()
                .toList();
    }

    private static List<Finding> coverage(Table table, String rule) {
        return worstCovered(table, Names.LIKELIHOOD)
                .flatMap(ours -> worstCovered(table, rule)
                        .map(theirs -> Finding.of(
                                miss(theirs) - miss(ours),
                                Math.hypot(ours.coverageSe(), theirs.coverageSe()),
                                Numbers.decimals(miss(ours), 3) + " against the rule's "
                                        + Numbers.decimals(miss(theirs), 3))))
                .stream()
                .toList();
    }

    private static Optional<TableRow> worstCovered(Table table, String method) {
        return table.of(method).stream().max(Comparator.comparingDouble(QualityClaims::miss));
    }

    private static double miss(TableRow row) {
        return Math.abs(row.coverage() - HeldOut.LEVEL);
    }

    private static List<Finding> againstRule(Results results, Table table, Metric metric, double slack) {
        return compare(table, Names.LIKELIHOOD, results.reading().rule(), metric, slack);
    }

    /** Finds, for each sample, whether one method's metric is below {@code slack} times another's. */
    private static List<Finding> compare(Table table, String method, String baseline, Metric metric, double slack) {
        List<Finding> findings = new ArrayList<>();
        for (TableRow row : table.of(method)) {
            table.beside(row, baseline).ifPresent(other -> {
                double ours = metric.value().applyAsDouble(row);
                double theirs = metric.value().applyAsDouble(other);
                double error = metric.standardError().applyAsDouble(table.difference(row, other));
                findings.add(Finding.of(
                        slack * theirs - ours,
                        error,
                        Words.place(row.dataset(), row.n()) + ", " + Numbers.significant(ours, 3) + " against "
                                + Numbers.significant(theirs, 3) + " (± " + Numbers.significant(error, 1) + ")"));
            });
        }
        return findings;
    }
}

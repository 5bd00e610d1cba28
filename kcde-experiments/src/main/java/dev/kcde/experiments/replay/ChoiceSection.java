package dev.kcde.experiments.replay;

import dev.kcde.datasets.Dataset;
import dev.kcde.datasets.Generator;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The report's tables from the fresh seeds: which choice moves which figure, and how {@code matched} holds up. */
record ChoiceSection(List<Probes.Row> rows, Document page) {
    private static final String POSITIONS = Dataset.SDSS_POSITIONS.id();
    private static final String SINE = Generator.BIMODAL_SINE.id();
    private static final String DECAY = Generator.DECAY_SERIES.id();
    private static final String REDSHIFT = Dataset.SDSS_REDSHIFT.id();
    private static final String MATCHED = Reading.MATCHED.name();

    private static final List<Gauge> GAUGES = List.of(
            new Gauge("Positions, speedup", POSITIONS, Probes.SAVING),
            new Gauge("Positions, error", POSITIONS, Probes.ERROR),
            new Gauge("Census, speedup", Dataset.CENSUS.id(), Probes.SAVING),
            new Gauge("Sine, ISE", SINE, Probes.ISE),
            new Gauge("Sine, MSE", SINE, Probes.MSE),
            new Gauge("Decay, ISE", DECAY, Probes.ISE),
            new Gauge("Decay, MSE", DECAY, Probes.MSE),
            new Gauge("Redshift, MSE", REDSHIFT, Probes.MSE),
            new Gauge("Redshift, coverage", REDSHIFT, Probes.COVERAGE));

    /** A figure of the paper. One from the tables has two values: likelihood's and the rule's. */
    private record Gauge(String title, String dataset, String figure) {
        boolean isPair() {
            return !figure.equals(Probes.SAVING) && !figure.equals(Probes.ERROR);
        }

        String method() {
            return isPair() ? Names.LIKELIHOOD : Names.PROBABILISTIC;
        }

        String format(double value) {
            return figure.equals(Probes.SAVING) ? Numbers.times(value) : Numbers.significant(value, isPair() ? 3 : 2);
        }

        /** Savings are pooled as the paper pools times, by their totals. */
        double pooled(double[] values) {
            return figure.equals(Probes.SAVING)
                    ? values.length
                            / Arrays.stream(values).map(value -> 1 / value).sum()
                    : StatUtils.mean(values);
        }

        String printed() {
            if (!isPair()) {
                return format(figure.equals(Probes.SAVING) ? Paper.speedup(dataset, Paper.LARGEST_TRIAL) : Double.NaN);
            }
            ToDoubleFunction<Paper.Metrics> metric = figure.equals(Probes.ISE)
                    ? Paper.Metrics::ise
                    : figure.equals(Probes.MSE) ? Paper.Metrics::mse : Paper.Metrics::coverage;
            List<Paper.Metrics> pair = Paper.pair(dataset, 0);
            return format(metric.applyAsDouble(pair.get(0))) + " / " + format(metric.applyAsDouble(pair.get(1)));
        }
    }

    void add() {
        if (rows.isEmpty()) {
            return;
        }
        List<Gauge> gauges = GAUGES.stream()
                .filter(gauge -> rows.stream().anyMatch(row -> row.dataset().equals(gauge.dataset())))
                .toList();
        List<Long> varied = seeds(Reading.STRICT.name());
        page.text(
                        "### Which choice moves which figure",
                        "Each row is `matched` with one choice put back to `strict`'s value, pooled over the fresh seeds "
                                + varied.stream().map(String::valueOf).collect(Collectors.joining(", "))
                                + ". A dot means that the figure does not"
                                + " move. Speedups are in kernel evaluations, on one fold a seed at the largest of the"
                                + " paper's sizes. Pairs are likelihood / rule, on up to 1,000 held-out rows a seed.")
                .table("choices", oneAtATime(gauges, varied))
                .text(
                        "### `matched` (fitted) on fresh seeds",
                        "The reading was fixed before it met these seeds, each of which picks its own rows and draws.")
                .table("fresh-seeds", fresh(gauges));
    }

    private ReportTable oneAtATime(List<Gauge> gauges, List<Long> seeds) {
        List<String> header = new ArrayList<>(List.of("Reading"));
        gauges.forEach(gauge -> header.add(gauge.title()));
        ReportTable table = new ReportTable(header);
        table.row(line(Words.PAPER, gauges.stream().map(Gauge::printed).toList()));
        List<String> matched = cells(gauges, MATCHED, seeds);
        table.row(line(ReportTable.bold(Reading.MATCHED.label()), matched));
        for (Choice choice : Probes.varied()) {
            List<String> own = cells(gauges, choice.toString(), seeds);
            table.row(line(
                    choice + ": " + choice.matched + (choice.fitted ? " (fitted)" : "") + " → " + choice.strict,
                    IntStream.range(0, own.size())
                            .mapToObj(i -> own.get(i).equals(matched.get(i)) ? "·" : own.get(i))
                            .toList()));
        }
        return table.row(line(ReportTable.bold(Reading.STRICT.label()), cells(gauges, Reading.STRICT.name(), seeds)));
    }

    private ReportTable fresh(List<Gauge> gauges) {
        List<Long> seeds = seeds(MATCHED);
        ReportTable table = new ReportTable(
                "Figure", "The paper", "Pooled", "Least", "Median", "Greatest", "Seeds on which likelihood wins");
        for (Gauge gauge : gauges) {
            double[] own = values(gauge, MATCHED, gauge.method(), seeds);
            double[] rule = values(gauge, MATCHED, Reading.MATCHED.rule(), seeds);
            double best = gauge.figure().equals(Probes.COVERAGE) ? HeldOut.LEVEL : 0;
            long wins = IntStream.range(0, Math.min(own.length, rule.length))
                    .filter(i -> Math.abs(own[i] - best) < Math.abs(rule[i] - best))
                    .count();
            table.row(
                    gauge.title(),
                    gauge.printed(),
                    cell(gauge, MATCHED, seeds),
                    gauge.format(StatUtils.min(own)),
                    gauge.format(StatUtils.percentile(own, 50)),
                    gauge.format(StatUtils.max(own)),
                    gauge.isPair() ? wins + " / " + own.length : "");
        }
        return table;
    }

    private List<String> cells(List<Gauge> gauges, String variant, List<Long> seeds) {
        return gauges.stream().map(gauge -> cell(gauge, variant, seeds)).toList();
    }

    private String cell(Gauge gauge, String variant, List<Long> seeds) {
        String own = gauge.format(gauge.pooled(values(gauge, variant, gauge.method(), seeds)));
        return gauge.isPair()
                ? own + " / " + gauge.format(gauge.pooled(values(gauge, variant, Reading.MATCHED.rule(), seeds)))
                : own;
    }

    private double[] values(Gauge gauge, String variant, String method, List<Long> seeds) {
        return rows.stream()
                .filter(row ->
                        row.variant().equals(variant) && row.method().equals(method) && seeds.contains(row.seed()))
                .filter(row ->
                        row.dataset().equals(gauge.dataset()) && row.figure().equals(gauge.figure()))
                .mapToDouble(Probes.Row::value)
                .toArray();
    }

    private List<Long> seeds(String variant) {
        return rows.stream()
                .filter(row -> row.variant().equals(variant))
                .map(Probes.Row::seed)
                .distinct()
                .toList();
    }

    private static List<String> line(String first, List<String> rest) {
        List<String> cells = new ArrayList<>(List.of(first));
        cells.addAll(rest);
        return cells;
    }
}

package dev.kcde.experiments.micro;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.experiments.harness.Page;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The tables, the chart and the verdicts of the JMH run. */
record MicroReport(List<Reading> readings) {
    private static final String TITLE = "Microbenchmarks";
    private static final List<String> COLUMNS = List.of("1", "4", "8");
    private static final String NATIVE = EpanechnikovLeaves.class.getSimpleName();
    private static final String AVX2 = Avx2Leaves.class.getSimpleName();
    private static final String GAUSSIAN = GaussianLeaves.class.getSimpleName();

    List<Target> targets() {
        boolean avx512 = readings.stream().anyMatch(Reading::avx512);
        return List.of(target(NATIVE, "AVX-512", 20, avx512), target(AVX2, "AVX2", 10, true));
    }

    void write(Path folder) throws IOException {
        MarkdownTable leaves =
                new MarkdownTable("Leaves", "x columns", "Billions of pairs a second", "Speedup over plain");
        MarkdownTable others = new MarkdownTable("Benchmark", "Parameters", "Mode", "Time", "Error");
        for (Reading reading : readings) {
            if (reading.isLeaf()) {
                String columns = reading.parameters().replace("columns=", "");
                double rate = 1e-9 / reading.seconds();
                leaves.row(
                        reading.benchmark(),
                        columns,
                        Numbers.withError(rate, rate * reading.error() / reading.seconds()),
                        Numbers.times(rate / rate(reading.benchmark().replaceFirst("\\..*", ".plain"), columns)));
            } else if (!reading.isPaired()) {
                others.row(
                        reading.benchmark(),
                        reading.parameters(),
                        reading.mode(),
                        Numbers.seconds(reading.seconds()),
                        Numbers.seconds(reading.error()));
            }
        }
        chart().saveBoth(folder, "micro");
        new Page("micro", TITLE, targets())
                .section(
                        "Leaves",
                        "One core; errors are JMH's 99.9% intervals. `plain` is the naive engine itself, with about half"
                                + " of the pairs inside each kernel. `plainAllInside` is the same loop at its best, when"
                                + " no branch is mispredicted. `scalar` is the fallback without the vector module.",
                        leaves)
                .section("Loops of the learners", "One core. Each time is for one call.", pairs())
                .section("Other operations", "One core. Each time is for one call.", others)
                .save(folder);
    }

    private MarkdownTable pairs() {
        MarkdownTable table = new MarkdownTable("Loop", "Scalar", "Vector", "Speedup");
        readings.stream()
                .filter(Reading::isPaired)
                .map(reading -> reading.benchmark().replaceFirst("(Scalar|Vector)$", ""))
                .distinct()
                .forEach(loop -> {
                    double scalar = seconds(loop + "Scalar", "");
                    double vector = seconds(loop + "Vector", "");
                    table.row(loop, Numbers.seconds(scalar), Numbers.seconds(vector), Numbers.times(scalar / vector));
                });
        return table;
    }

    private Target target(String leaves, String instructions, int wanted, boolean available) {
        String goal = "Epanechnikov leaves " + wanted + "× as fast as the plain loop with " + instructions
                + ", at 1, 4 and 8 columns";
        List<Double> ratios = COLUMNS.stream()
                .map(columns -> rate(leaves + ".vector", columns) / rate(leaves + ".plain", columns))
                .toList();
        if (!available || ratios.contains(Double.NaN)) {
            return Target.open(goal, available ? "not run" : "the run did not use " + instructions);
        }
        return Target.judged(
                goal,
                ratios.stream()
                        .map(ratio -> Numbers.significant(ratio, 3) + "×")
                        .collect(Collectors.joining(", ")),
                Collections.min(ratios) >= wanted);
    }

    /** Returns billions of pairs a second, or NaN. */
    private double rate(String benchmark, String columns) {
        return 1e-9 / seconds(benchmark, "columns=" + columns);
    }

    private double seconds(String benchmark, String parameters) {
        return readings.stream()
                .filter(reading -> reading.benchmark().equals(benchmark)
                        && reading.parameters().equals(parameters))
                .mapToDouble(Reading::seconds)
                .findFirst()
                .orElse(Double.NaN);
    }

    private Figure chart() {
        List<Panel> panels = new ArrayList<>();
        if (readings.stream().anyMatch(Reading::isLeaf)) {
            addLeaves(panels);
        }
        addTimes(
                panels,
                "Loops of the learners",
                readings.stream().filter(Reading::isPaired).toList());
        List<Reading> others = readings.stream()
                .filter(reading -> !reading.isLeaf() && !reading.isPaired())
                .toList();
        Predicate<Reading> isQuery = reading -> reading.benchmark().startsWith(Queries.class.getSimpleName())
                || reading.benchmark().endsWith(".nearest");
        addTimes(
                panels,
                "Whole samples",
                others.stream().filter(isQuery.negate()).toList());
        addTimes(panels, "Single queries", others.stream().filter(isQuery).toList());
        return Figure.grid(Math.min(2, panels.size()), panels)
                .panelSize(540, 330)
                .title(TITLE)
                .note("JMH, one core.");
    }

    private void addLeaves(List<Panel> panels) {
        panels.add(leafPanel("Epanechnikov leaves")
                .add(bars("plain loop", NATIVE + ".plain"))
                .add(bars("scalar fallback", NATIVE + ".scalar"))
                .add(bars("vector, AVX2 only", AVX2 + ".vector"))
                .add(bars("vector", NATIVE + ".vector")));
        panels.add(leafPanel("Gaussian leaves")
                .add(bars("scalar fallback", GAUSSIAN + ".scalar"))
                .add(bars("vector", GAUSSIAN + ".vector")));
    }

    private static Panel leafPanel(String title) {
        return new Panel(
                title,
                Axis.linear("billions of pairs a second").range(0, Double.NaN),
                Axis.categories(
                        "",
                        COLUMNS.stream()
                                .map(count -> count + (count.equals("1") ? " column" : " columns"))
                                .toList()));
    }

    private Series bars(String name, String benchmark) {
        double[] rates = COLUMNS.stream()
                .mapToDouble(columns -> rate(benchmark, columns))
                .toArray();
        return Series.bars(name, rates, Series.positions(rates.length))
                .labels(Arrays.stream(rates)
                        .mapToObj(rate -> Numbers.significant(rate, 2))
                        .toList());
    }

    private static void addTimes(List<Panel> panels, String title, List<Reading> some) {
        if (!some.isEmpty()) {
            List<String> names = some.stream()
                    .map(reading -> ((reading.parameters().isEmpty()
                                            ? reading.benchmark()
                                            : reading.benchmark().replaceFirst("[.].*", ":"))
                                    + " "
                                    + reading.parameters()
                                            .replaceAll("\\w+=", "")
                                            .toLowerCase(Locale.ROOT))
                            .strip())
                    .toList();
            panels.add(new Panel(title, Axis.log("seconds"), Axis.categories("", names))
                    .add(Series.dots(
                                    "",
                                    some.stream().mapToDouble(Reading::seconds).toArray(),
                                    Series.positions(some.size()))
                            .colour(Style.INK)
                            .labels(some.stream()
                                    .map(reading -> Numbers.seconds(reading.seconds()))
                                    .toList())));
        }
    }
}

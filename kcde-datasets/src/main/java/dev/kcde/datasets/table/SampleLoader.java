package dev.kcde.datasets.table;

import dev.kcde.Sample;
import dev.kcde.datasets.internal.column.Cells;
import dev.kcde.datasets.internal.column.Collector;
import dev.kcde.datasets.internal.column.Exclusions;
import dev.kcde.datasets.internal.column.GrowingColumn;
import dev.kcde.datasets.internal.column.LevelOrder;
import dev.kcde.datasets.internal.column.Levels;
import dev.kcde.datasets.internal.column.RowWeights;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.spelling.Moment;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the selected columns of every row, drops the rows that cannot be used, and builds the sample. */
final class SampleLoader {
    private static final int MOST_ROWS = Integer.MAX_VALUE - (1 << 16);
    private static final int MOST_LISTED = 10;

    private final Cells cells;
    private final Report report;
    private final Selection selection;
    /** The input's rows of empty cells, which no collector sees. */
    private final BitSet blank = new BitSet();
    /** Among the other rows, those that the sample leaves out. */
    private final BitSet dropped = new BitSet();

    private final RowWeights ownWeights = new RowWeights();

    private int rows;
    /** Where the last row is, if it sums the others. */
    private @Nullable String closingTotal;

    private SampleLoader(Cells cells, Selection selection) {
        this.cells = cells;
        this.selection = selection;
        report = cells.report();
    }

    static LoadedSample load(Cells cells, Selection selection) throws IOException {
        SampleLoader loader = new SampleLoader(cells, selection);
        loader.readRows();
        loader.settleColumns();
        Map<String, Long> missing = loader.dropRows();
        long lacking = missing.values().stream().mapToLong(Long::longValue).sum();
        return new LoadedSample(loader.build(), lacking, missing, loader.report.notes(), loader.inputRows());
    }

    private void readRows() throws IOException {
        RowSource source = cells.rows();
        Collector[] collectors = selection.all().toArray(Collector[]::new);
        int totals = 0;
        long mostRows = Limits.rowsInMemory(collectors.length);
        requireMemory(source.declaredRows(), mostRows);
        for (int input = 0; source.next(); input++) {
            if (input == MOST_ROWS) {
                throw report.refusal("there are more than the limit of " + MOST_ROWS + " rows");
            }
            if (source.isBlank()) {
                blank.set(input);
                continue;
            }
            boolean isTotal = source.isTotal();
            totals += isTotal ? 1 : 0;
            // A label that occurs more than once is a level like any other.
            closingTotal = isTotal && totals == 1 && rows > 1 ? source.place() : null;
            requireMemory(++rows, mostRows);
            addRow(collectors);
            ownWeights.add(source.weight());
        }
        if (rows == 0) {
            throw report.refusalWithNotes("the table has no rows");
        }
    }

    private void requireMemory(long count, long mostRows) {
        if (count > mostRows) {
            throw report.refusal("the table has more than the limit of " + mostRows
                    + " rows that Java's heap can hold; give Java more memory (-Xmx), or take fewer rows or columns");
        }
    }

    private static void addRow(Collector[] collectors) {
        for (Collector collector : collectors) {
            collector.add();
        }
    }

    private void settleColumns() {
        selection.all().forEach(Collector::refuseStrays);
        if (selection.time != null && selection.time.levels() != null) {
            throw report.refusal(report.option("time") + " names " + Report.quote(selection.time.name)
                    + ", which holds neither numbers nor dates such as 2024-03-31 or 2024-03-31 14:30");
        }
        for (Collector collector : selection.x) {
            Double period = selection.periods.get(collector);
            if (period != null && (collector.levels() != null || collector.isDate())) {
                throw report.refusal(report.option("cyclic") + " names " + Report.quote(collector.name)
                        + ", which holds neither numbers nor times of day");
            }
            if (period != null && collector.isTimeOfDay() && period != Moment.HOURS) {
                throw report.refusal("column " + Report.quote(collector.name)
                        + " holds times of day, which are read as hours, so its period is 24");
            }
        }
        BitSet unusable = new BitSet();
        selection.y.values().markMissing(unusable);
        selection.x.removeIf(collector -> isLeftOut(collector, unusable));
        if (!selection.leftOut.isEmpty()) {
            report.note("Left out of x: " + String.join(", ", selection.leftOut) + "; " + report.option("x")
                    + " chooses the columns.");
        }
        if (selection.x.isEmpty()) {
            throw report.refusalWithNotes("there is no column to use as x");
        }
        selection.x.forEach(this::noteLookalikes);
    }

    private void noteLookalikes(Collector collector) {
        Levels levels = collector.levels();
        List<List<String>> alike = levels == null ? List.of() : levels.lookalikes();
        if (!alike.isEmpty()) {
            report.note("Column " + Report.quote(collector.name) + " has levels that differ only in case or blanks: "
                    + alike.stream()
                            .limit(MOST_LISTED)
                            .map(set -> set.stream().map(Report::quote).collect(Collectors.joining(" and ")))
                            .collect(Collectors.joining("; "))
                    + (alike.size() > MOST_LISTED ? "; and more" : "")
                    + ". They are kept apart; if they are the same, spell them alike.");
        }
    }

    private boolean isLeftOut(Collector collector, BitSet lackY) {
        String reason = collector.optional || collector.levels() != null ? Exclusions.byValues(collector, rows) : null;
        if (reason == null && collector.optional && selection.gapped.contains(collector)) {
            reason = lackY.cardinality() < rows && isEmptyBut(collector, lackY)
                    ? "empty in every row that has a y"
                    : null;
        }
        if (reason != null && collector.optional) {
            selection.leaveOut(collector.name, reason);
        } else if (reason != null && collector.isInferred()) {
            report.note("Column " + Report.quote(collector.name) + " holds " + reason + ", and is read as categories.");
        } else if (collector.isInferred()) {
            collector
                    .levelWithUnit()
                    .ifPresent(level -> report.note("Column " + Report.quote(collector.name)
                            + " is read as categories such as " + Report.quote(level)
                            + "; to use it as numbers, leave only numbers in its cells."));
        }
        return reason != null && collector.optional;
    }

    private boolean isEmptyBut(Collector collector, BitSet ignored) {
        BitSet missing = (BitSet) ignored.clone();
        collector.values().markMissing(missing);
        return missing.cardinality() == rows;
    }

    /** Returns the dropped rows, each counted under the first column that it lacks. */
    private Map<String, Long> dropRows() {
        if (closingTotal != null) {
            dropped.set(rows - 1);
            report.note("The last row, on " + closingTotal
                    + ", is labelled as a total and is skipped; relabel it if it is data.");
        }
        Map<String, Long> missing = new LinkedHashMap<>();
        for (Collector collector : selection.all()) {
            long before = dropped.cardinality();
            // A column of nothing but gaps teaches nothing, though a model can be asked about one.
            if (!selection.gapped.contains(collector) || (collector.known == null && isEmptyBut(collector, dropped))) {
                collector.values().markMissing(dropped);
            }
            if (dropped.cardinality() > before) {
                missing.merge(collector.name, dropped.cardinality() - before, Long::sum);
            }
            if (collector.missingLevel() != null) {
                report.note(Report.quote(collector.missingLevel()) + " in column " + Report.quote(collector.name)
                        + " is read as missing; to keep it as a level, save the table with quotes around text only.");
            }
        }
        if (dropped.cardinality() == rows) {
            throw report.refusal("no row is usable: "
                    + missing.entrySet().stream()
                            .map(entry -> entry.getValue() + " lack " + Report.quote(entry.getKey()))
                            .collect(Collectors.joining(", "))
                    + (selection.x.size() > 1 ? "; choose fewer columns with " + report.option("x") : ""));
        }
        return missing;
    }

    /** Each column is released once the builder has its copy, so that the table is never in memory twice. */
    private Sample build() {
        Sample.Builder builder = Sample.builderWithGaps().missingCodes(cells.missingCodes());
        builder.unnamedColumns(cells.names().areBlank() ? cells.names().size() : 0);
        List<Boolean> orders = selection.x.stream()
                .map(Collector::dateOrder)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (orders.size() == 1) {
            builder.dayFirst(orders.get(0));
        }
        double[] values = new double[rows - dropped.cardinality()];
        addY(builder, selection.y, kept(selection.y, values));
        selection.x.forEach(collector -> addX(builder, collector, kept(collector, values)));
        addWeights(builder, values);
        if (selection.group != null) {
            Levels labels = Objects.requireNonNull(selection.group.levels());
            builder.groups(selection.group.name, labels.decode(kept(selection.group, values)));
        }
        if (selection.time != null) {
            builder.time(selection.time.name, kept(selection.time, values));
        }
        return builder.build();
    }

    private void addWeights(Sample.Builder builder, double[] values) {
        GrowingColumn own = ownWeights.values();
        selection.otherResponses.forEach(other -> builder.numeric(other.name, kept(other, values)));
        if (selection.weights != null) {
            builder.weights(kept(selection.weights, values));
        } else if (own != null) {
            builder.weights(own.without(dropped, values));
        }
        if (own != null) {
            report.note("The file gives its rows weights, which "
                    + (selection.weights == null ? "are used." : report.option("weights") + " replaces."));
        }
    }

    private double[] kept(Collector collector, double[] into) {
        collector.values().without(dropped, into);
        collector.values().release();
        return into;
    }

    private void addY(Sample.Builder builder, Collector y, double[] values) {
        Levels levels = y.levels();
        if (levels == null) {
            builder.y(y.name, values);
            return;
        }
        Levels.Coded coded = coded(y, levels, values);
        if (selection.orders.containsKey(y.column)) {
            builder.orderedY(y.name, coded.codes(), coded.levels());
        } else {
            builder.categoricalY(y.name, coded.codes(), coded.levels());
        }
    }

    private Levels.Coded coded(Collector collector, Levels levels, double[] values) {
        Levels.Coded sorted = levels.coded(values, collector.known);
        List<String> given = selection.orders.get(collector.column);
        if (given == null) {
            return sorted;
        }
        List<String> order = given.isEmpty()
                ? LevelOrder.guess(sorted.levels())
                : given.stream().map(Cells::spelling).toList();
        for (String level : sorted.levels()) {
            if (!order.contains(level)) {
                throw report.refusal("column " + Report.quote(collector.name) + " has the level " + Report.quote(level)
                        + ", which " + report.option("ordered") + " does not list");
            }
        }
        if (given.isEmpty() && !LevelOrder.areNumbers(order)) {
            report.note("The order of " + Report.quote(collector.name)
                    + " is a guess; if it is wrong, give the right one as in "
                    + report.option(
                            "ordered",
                            collector.name + ":"
                                    + String.join(
                                            "<",
                                            order.stream()
                                                    .map(level -> level.replaceAll("[\\\\,<:]", "\\\\$0"))
                                                    .toList()))
                    + ".");
        }
        return sorted.among(order);
    }

    private void addX(Sample.Builder builder, Collector collector, double[] values) {
        Levels levels = collector.levels();
        double period = selection.periods.getOrDefault(collector, collector.period());
        if (levels != null) {
            Levels.Coded coded = coded(collector, levels, values);
            if (selection.orders.containsKey(collector.column)) {
                builder.ordered(collector.name, coded.codes(), coded.levels());
            } else {
                builder.categorical(collector.name, coded.codes(), coded.levels());
            }
        } else if (collector.isDate()) {
            builder.date(collector.name, values);
        } else if (period > 0) {
            builder.cyclic(collector.name, values, period);
        } else {
            builder.numeric(collector.name, values);
        }
    }

    private InputRows inputRows() {
        BitSet unused = (BitSet) blank.clone();
        int input = -1;
        for (int row = 0; row < dropped.length(); row++) {
            input = blank.nextClearBit(input + 1);
            if (dropped.get(row)) {
                unused.set(input);
            }
        }
        return new InputRows(rows + blank.cardinality(), unused.stream());
    }
}

package dev.kcde.datasets.table;

import dev.kcde.Column;
import dev.kcde.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the chosen columns of every row, drops incomplete rows, and builds the sample. */
final class SampleLoader {
    private static final int MOST_ROWS = Integer.MAX_VALUE - (1 << 16);

    private final Cells cells;
    private final Report report;
    private final Collector y;
    private final List<Collector> x = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private @Nullable Collector weights;
    /** Where the last row is, if it sums the others. */
    private @Nullable String closingTotal;

    private SampleLoader(Cells cells, Report report, int yColumn, String yName) {
        this.cells = cells;
        this.report = report;
        y = new Collector(cells, yColumn, yName, Collector.Role.NUMBERS, false, null);
    }

    static SampleLoader of(Cells cells, ColumnChoice choice, Report report) {
        ColumnNames names = cells.names();
        int y = names.resolve(choice.y);
        SampleLoader loader = new SampleLoader(cells, report, y, names.label(y));
        Set<Integer> taken = new HashSet<>(List.of(y));
        if (choice.weights != null) {
            int column = loader.take(choice.weights, taken);
            loader.weights = new Collector(cells, column, names.label(column), Collector.Role.WEIGHTS, false, null);
        }
        List<Integer> columns = choice.x.isEmpty()
                ? IntStream.range(0, names.size())
                        .filter(c -> !taken.contains(c))
                        .boxed()
                        .toList()
                : choice.x.stream().map(name -> loader.take(name, taken)).toList();
        List<Integer> categorical =
                choice.categorical.stream().map(names::resolve).toList();
        for (int column : categorical) {
            if (!columns.contains(column)) {
                throw report.refusal(
                        "--categorical names " + Report.quote(names.label(column)) + ", which is not an x column");
            }
        }
        columns.forEach(column -> loader.addX(column, categorical.contains(column), choice.x.isEmpty()));
        return loader;
    }

    static SampleLoader of(Cells cells, List<Column> columns, String yName, Report report) {
        int[] found = cells.names()
                .match(Stream.concat(columns.stream().map(Column::name), Stream.of(yName))
                        .toList());
        SampleLoader loader = new SampleLoader(cells, report, found[columns.size()], yName);
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            Collector.Role role = column.isCategorical() ? Collector.Role.LEVELS : Collector.Role.NUMBERS;
            loader.x.add(new Collector(cells, found[c], column.name(), role, false, column));
        }
        return loader;
    }

    private int take(String name, Set<Integer> taken) {
        int column = cells.names().resolve(name);
        if (!taken.add(column)) {
            throw report.refusal("column " + Report.quote(cells.names().label(column))
                    + " is chosen twice among --y, --x and --weights");
        }
        return column;
    }

    private void addX(int column, boolean categorical, boolean byDefault) {
        String name = cells.names().label(column);
        boolean optional = byDefault && !categorical;
        String reason = optional ? Unsuited.byName(cells.rows(), column) : null;
        if (reason != null) {
            leaveOut(name, reason);
            return;
        }
        if (x.size() == Sample.MAX_COLUMNS) {
            throw report.refusal(
                    "there are more than the limit of " + Sample.MAX_COLUMNS + " x columns; choose some with --x");
        }
        Collector.Role role = categorical
                ? Collector.Role.LEVELS
                : switch (cells.rows().type(column)) {
                    case UNDECLARED -> Collector.Role.EITHER;
                    case NUMBER, FLOAT -> Collector.Role.NUMBERS;
                    case TEXT -> Collector.Role.LEVELS;
                };
        x.add(new Collector(cells, column, name, role, optional, null));
    }

    private void leaveOut(String name, String reason) {
        leftOut.add(Report.quote(name) + " (" + reason + ")");
    }

    LoadedSample load() throws IOException {
        int rows = readRows();
        if (rows == 0) {
            throw report.refusalWithNotes("the table has no rows");
        }
        x.forEach(Collector::refuseStrays);
        x.removeIf(collector -> isLeftOut(collector, rows));
        if (!leftOut.isEmpty()) {
            report.note("Left out of x: " + String.join(", ", leftOut) + "; --x chooses the columns.");
        }
        if (x.isEmpty()) {
            throw report.refusalWithNotes("there is no column to use as x");
        }
        BitSet dropped = new BitSet();
        if (closingTotal != null) {
            dropped.set(rows - 1);
            report.note("The last row, on " + closingTotal
                    + ", is labelled as a total and is skipped; relabel it if it is data.");
        }
        Map<String, Long> missing = new LinkedHashMap<>();
        for (Collector collector : collectors()) {
            long before = dropped.cardinality();
            collector.values().markMissing(dropped);
            if (dropped.cardinality() > before) {
                missing.put(collector.name, dropped.cardinality() - before);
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
                    + (x.size() > 1 ? "; choose fewer columns with --x" : ""));
        }
        return new LoadedSample(
                build(dropped, rows), dropped.cardinality() - (closingTotal == null ? 0 : 1), missing, report.notes());
    }

    private List<Collector> collectors() {
        List<Collector> all = new ArrayList<>(List.of(y));
        all.addAll(x);
        if (weights != null) {
            all.add(weights);
        }
        return all;
    }

    private int readRows() throws IOException {
        RowSource rows = cells.rows();
        Collector[] collectors = collectors().toArray(Collector[]::new);
        int count = 0;
        int totals = 0;
        while (rows.next()) {
            if (!rows.isBlank()) {
                boolean isTotal = rows.isTotal();
                totals += isTotal ? 1 : 0;
                // A label that occurs more than once is a level like any other.
                closingTotal = isTotal && totals == 1 && count > 1 ? rows.place() : null;
                if (++count > MOST_ROWS) {
                    throw report.refusal("there are more than the limit of " + MOST_ROWS + " rows");
                }
                addRow(collectors);
            }
        }
        return count;
    }

    private static void addRow(Collector[] collectors) {
        for (Collector collector : collectors) {
            collector.add();
        }
    }

    private boolean isLeftOut(Collector collector, int rows) {
        String reason = collector.optional || collector.levels() != null ? Unsuited.byValues(collector, rows) : null;
        if (reason != null && collector.optional) {
            leaveOut(collector.name, reason);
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

    /** Each column is released once the builder has its copy, so that the table is never in memory twice. */
    private Sample build(BitSet dropped, int rows) {
        Sample.Builder builder = Sample.builder();
        double[] values = new double[rows - dropped.cardinality()];
        for (Collector collector : collectors()) {
            collector.values().without(dropped, values);
            collector.values().release();
            Levels levels = collector.levels();
            if (levels != null) {
                levels.addTo(builder, collector.name, values);
            } else if (collector == y) {
                builder.y(collector.name, values);
            } else if (collector == weights) {
                builder.weights(values);
            } else {
                builder.numeric(collector.name, values);
            }
        }
        return builder.build();
    }
}

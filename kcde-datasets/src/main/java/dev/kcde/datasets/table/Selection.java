package dev.kcde.datasets.table;

import dev.kcde.Column;
import dev.kcde.Sample;
import dev.kcde.datasets.internal.column.Cells;
import dev.kcde.datasets.internal.column.Collector;
import dev.kcde.datasets.internal.column.Collector.Role;
import dev.kcde.datasets.internal.column.ColumnNames;
import dev.kcde.datasets.internal.column.Exclusions;
import dev.kcde.datasets.internal.source.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table that a sample takes, each with its part in it and a collector for its cells. */
final class Selection {
    final Collector y;
    final List<Collector> otherResponses = new ArrayList<>();
    final List<Collector> x = new ArrayList<>();
    /** The x columns in which a missing value is a gap, and does not drop its row. */
    final Set<Collector> gapped = new HashSet<>();

    final Map<Collector, Double> periods = new HashMap<>();
    /** By column, its levels in order; none if the order is to be found. */
    final Map<Integer, List<String>> orders = new HashMap<>();

    final List<String> leftOut = new ArrayList<>();

    @Nullable
    Collector weights;

    @Nullable
    Collector group;

    @Nullable
    Collector time;

    private final Cells cells;
    private final ColumnNames names;
    private final Report report;

    private Selection(Cells cells, int yColumn, String yName, Role role, @Nullable Column known) {
        this.cells = cells;
        names = cells.names();
        report = cells.report();
        y = new Collector(cells, yColumn, yName, role, false, known);
    }

    static Selection of(Cells cells, ColumnChoice choice) {
        ColumnNames names = cells.names();
        int y = names.resolve(choice.y);
        boolean hasLevels = Stream.concat(choice.categorical.stream(), choice.orders.keySet().stream())
                .anyMatch(name -> names.resolve(name) == y);
        Role role = !choice.otherResponses.isEmpty() ? Role.RESPONSE : hasLevels ? Role.LEVELS : Role.ANY_RESPONSE;
        Selection selection = new Selection(cells, y, names.label(y), role, null);
        choice.otherResponses.forEach(name -> selection.otherResponses.add(selection.collect(name, Role.RESPONSE)));
        selection.choose(choice);
        return selection;
    }

    /** Takes a model's columns and responses, and y as a column too if it is categorical. */
    static Selection of(
            Cells cells,
            List<Column> columns,
            List<String> responses,
            @Nullable Column levels,
            @Nullable String weights) {
        int[] found = cells.names()
                .match(Stream.concat(columns.stream().map(Column::name), responses.stream())
                        .toList());
        Selection selection = new Selection(
                cells, found[columns.size()], responses.get(0), levels == null ? Role.RESPONSE : Role.LEVELS, levels);
        for (int k = 1; k < responses.size(); k++) {
            selection.otherResponses.add(
                    new Collector(cells, found[columns.size() + k], responses.get(k), Role.RESPONSE, false, null));
        }
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            Role role = column.isCategorical() ? Role.LEVELS : Role.NUMBERS;
            Collector collector = new Collector(cells, found[c], column.name(), role, false, column);
            selection.x.add(collector);
            if (column.hasGaps()) {
                selection.gapped.add(collector);
            }
        }
        selection.weights = selection.collectAny(weights, Role.WEIGHTS);
        return selection;
    }

    /** Returns the responses, then x, then the weights, groups and times. */
    List<Collector> all() {
        return Stream.of(Stream.of(y), otherResponses.stream(), x.stream(), Stream.of(weights, group, time))
                .flatMap(part -> part)
                .filter(Objects::nonNull)
                .toList();
    }

    void leaveOut(String name, String reason) {
        leftOut.add(Report.quote(name) + " (" + reason + ")");
    }

    private void choose(ColumnChoice choice) {
        weights = collectAny(choice.weights, Role.WEIGHTS);
        group = collectAny(choice.group, Role.LABELS);
        time = collectAny(choice.time, Role.EITHER);
        List<Integer> columns = xColumns(choice);
        List<Integer> categorical = choice.categorical.stream()
                .map(name -> amongOrY(columns, name, "categorical"))
                .toList();
        choice.orders.forEach((name, levels) -> orders.put(amongOrY(columns, name, "ordered"), levels));
        Map<Integer, Double> cyclic = new HashMap<>();
        choice.periods.forEach((name, period) -> cyclic.put(among(columns, name, "cyclic"), period));
        for (int column : columns) {
            Double period = cyclic.get(column);
            if (categorical.contains(column) || orders.containsKey(column)) {
                if (period != null) {
                    throw report.refusal("column " + Report.quote(names.label(column)) + " is named in both "
                            + report.option(orders.containsKey(column) ? "ordered" : "categorical") + " and "
                            + report.option("cyclic"));
                }
                addX(column, Role.LEVELS, false);
            } else if (period != null) {
                periods.put(addX(column, Role.EITHER, false), period);
            } else {
                addPlainX(column, choice.x.isEmpty());
            }
        }
        if (choice.keepsGaps) {
            gapped.addAll(x);
        }
    }

    private @Nullable Collector collectAny(@Nullable String name, Role role) {
        return name == null ? null : collect(name, role);
    }

    private Collector collect(String name, Role role) {
        int column = names.resolve(name);
        return new Collector(cells, column, names.label(column), role, false, null);
    }

    private List<Integer> xColumns(ColumnChoice choice) {
        requireNotY(group, "group");
        requireNotY(time, "time");
        Set<Integer> taken = new HashSet<>(List.of(y.column));
        otherResponses.forEach(other -> take(other.column, taken));
        if (weights != null) {
            take(weights.column, taken);
        }
        if (!choice.x.isEmpty()) {
            return choice.x.stream()
                    .map(name -> take(names.resolve(name), taken))
                    .toList();
        }
        all().forEach(collector -> taken.add(collector.column));
        return IntStream.range(0, names.size())
                .filter(c -> !taken.contains(c))
                .boxed()
                .toList();
    }

    private void requireNotY(@Nullable Collector collector, String option) {
        if (collector != null && isResponse(collector.column)) {
            throw report.refusal(
                    report.option(option) + " names " + Report.quote(collector.name) + ", which is the response");
        }
    }

    private int take(int column, Set<Integer> taken) {
        if (!taken.add(column)) {
            throw report.refusal("column " + Report.quote(names.label(column)) + " is chosen twice among "
                    + report.option("y") + ", " + report.option("x") + " and " + report.option("weights"));
        }
        return column;
    }

    private int amongOrY(List<Integer> xColumns, String name, String option) {
        int column = names.resolve(name);
        if (!isResponse(column)) {
            return among(xColumns, name, option);
        }
        if (!otherResponses.isEmpty()) {
            throw report.refusal("several responses must all be numeric, but " + Report.quote(names.label(column))
                    + " is said to be " + option);
        }
        return column;
    }

    private boolean isResponse(int column) {
        return column == y.column || otherResponses.stream().anyMatch(other -> other.column == column);
    }

    private int among(List<Integer> xColumns, String name, String option) {
        int column = names.resolve(name);
        if (!xColumns.contains(column)) {
            throw report.refusal(report.option(option) + " names " + Report.quote(names.label(column))
                    + ", which is not an x column");
        }
        return column;
    }

    private void addPlainX(int column, boolean optional) {
        String reason = optional ? Exclusions.byName(cells.rows(), column) : null;
        if (reason != null) {
            leaveOut(names.label(column), reason);
            return;
        }
        Role role =
                switch (cells.rows().type(column)) {
                    case UNDECLARED -> Role.EITHER;
                    case NUMBER, FLOAT -> Role.NUMBERS;
                    case BOOLEAN -> Role.LEVELS;
                    case TEXT -> Role.TEXT;
                };
        addX(column, role, optional);
    }

    private Collector addX(int column, Role role, boolean optional) {
        if (x.size() == Sample.MAX_COLUMNS) {
            throw report.refusal("there are more than the limit of " + Sample.MAX_COLUMNS
                    + " x columns; choose some with " + report.option("x"));
        }
        Collector collector = new Collector(cells, column, names.label(column), role, optional, null);
        x.add(collector);
        return collector;
    }
}

package dev.kcde.datasets.internal.ecsv;

import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.RowView;
import dev.kcde.datasets.internal.spelling.Mark;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spreads each cell of a vector column, such as {@code [1.5,null,3]}, over a column for each element. */
final class VectorRows extends RowView {
    /**
     * What the header says of a column.
     *
     * @param length 0 unless it is a vector, in which case the type is that of its elements
     */
    record Declared(String name, Type type, int length) {}

    private record Element(int column, int index) {}

    private final List<Declared> declared;
    private final Report report;
    private final List<Element> elements = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<Integer, String[]> cut = new HashMap<>();

    VectorRows(RowSource rows, List<Declared> declared, Report report) {
        super(rows);
        this.declared = declared;
        this.report = report;
        for (int c = 0; c < declared.size(); c++) {
            Declared column = declared.get(c);
            for (int i = 0; i < Math.max(1, column.length()); i++) {
                elements.add(new Element(c, i));
                names.add(column.length() == 0 ? column.name() : RowSource.elementName(column.name(), i));
            }
            Limits.requireColumns(names.size(), report);
        }
    }

    @Override
    protected int origin(int column) {
        return elements.get(column).column();
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Type type(int column) {
        return declared.get(origin(column)).type();
    }

    @Override
    public boolean next() throws IOException {
        cut.clear();
        return rows.next();
    }

    @Override
    public double number(int column) {
        return isScalar(column) ? rows.number(origin(column)) : Numerals.read(text(column), Mark.POINT);
    }

    @Override
    public String text(int column) {
        if (isScalar(column)) {
            return rows.text(origin(column));
        }
        String[] parts = cut.computeIfAbsent(origin(column), this::split);
        String part = parts.length == 0 ? "" : parts[elements.get(column).index()].strip();
        return part.equals("null") ? "" : part;
    }

    private boolean isScalar(int column) {
        return declared.get(origin(column)).length() == 0;
    }

    private String[] split(int column) {
        String cell = rows.text(column);
        if (cell.isBlank()) {
            return new String[0];
        }
        String[] parts = cell.replace("[", "").replace("]", "").split(",", -1);
        Declared vector = declared.get(column);
        if (parts.length != vector.length()) {
            throw report.refusal(
                    place() + ", column " + Report.quote(vector.name()),
                    Report.quote(cell) + " does not have the " + vector.length() + " values that the header declares");
        }
        return parts;
    }
}

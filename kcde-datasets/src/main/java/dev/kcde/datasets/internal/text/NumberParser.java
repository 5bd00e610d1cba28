package dev.kcde.datasets.internal.text;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Delimiter;
import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.spelling.Mark;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one text column, holds them to one decimal mark, and refuses one that could be read two ways. */
final class NumberParser {

    private final String name;
    private final Report report;
    private final Supplier<String> place;
    /** Null until some cell shows it. */
    private @Nullable Mark mark;
    /** Whether a cell such as 1,234 may be taken as thousands. */
    private boolean mayGroup;
    /** Whether even a plain-looking cell needs a second look. */
    private boolean pointsAreInDoubt;

    private @Nullable String noteOnFirstUse;
    private boolean markWasGiven;

    private NumberParser(String name, Report report, Supplier<String> place) {
        this.name = Report.quote(name);
        this.report = report;
        this.place = place;
    }

    /** A column's own cells decide its mark; failing that, the other columns do if they agree. */
    static NumberParser[] forColumns(TextLayout layout, @Nullable Mark given, Report report, Supplier<String> place) {
        int width = layout.names().size();
        List<MarkEvidence> evidence =
                Stream.generate(MarkEvidence::new).limit(width).toList();
        for (HeadRow row : layout.sample()) {
            for (int c = 0; c < width; c++) {
                if (row.look(c) == HeadRow.Look.NUMBER) {
                    evidence.get(c).add(row.cells().get(c));
                }
            }
        }
        List<Mark> marks = evidence.stream()
                .map(MarkEvidence::mark)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Mark common = marks.size() == 1 ? marks.get(0) : null;
        NumberParser[] parsers = new NumberParser[width];
        for (int c = 0; c < width; c++) {
            parsers[c] = new NumberParser(RowSource.nameOrNumber(layout.names().get(c), c), report, place);
            if (given != null) {
                parsers[c].mark = given;
                parsers[c].mayGroup = true;
                parsers[c].markWasGiven = true;
            } else {
                parsers[c].infer(evidence.get(c), common, layout.dialect().separator());
            }
        }
        return parsers;
    }

    private void infer(MarkEvidence own, @Nullable Mark common, @Nullable Delimiter separator) {
        mark = own.mark() != null ? own.mark() : common;
        mayGroup = own.isSurelyGrouped() || (mark == Mark.POINT && separator == Delimiter.COMMA);
        pointsAreInDoubt = mark == null
                && own.suggestsGroupingPoints()
                && separator != Delimiter.COMMA
                && separator != Delimiter.SPACE;
        String doubtful = own.doubtfulPoint();
        if (mark == Mark.COMMA) {
            noteOnFirstUse =
                    "Commas in numbers are read as decimal marks; " + report.option("decimal") + " overrides that.";
        } else if (mark == null && doubtful != null && separator != Delimiter.COMMA) {
            noteOnFirstUse = "The point in " + Report.quote(doubtful) + " in column " + name
                    + " is read as a decimal mark; if it groups thousands, give " + report.option("decimal", Mark.COMMA)
                    + ".";
        }
    }

    /** Returns the number in some bytes, or NaN if they hold none. */
    double parse(byte[] bytes, int from, int to) {
        if (noteOnFirstUse != null) {
            report.noteOnce("decimal " + mark, noteOnFirstUse);
            noteOnFirstUse = null;
        }
        double value = Numerals.plain(bytes, from, to, Numerals.symbol(mark));
        if (from == to || (!Double.isNaN(value) && (mark != null || !hasPoint(bytes, from, to)))) {
            return value;
        }
        return parseUnusual(Encodings.decode(bytes, from, to));
    }

    private double parseUnusual(String cell) {
        double point = Numerals.read(cell, Mark.POINT);
        double comma = Numerals.read(cell, Mark.COMMA);
        if (Double.compare(point, comma) == 0) {
            return point;
        }
        boolean twoWays = !Double.isNaN(point) && !Double.isNaN(comma);
        if (mark == null) {
            if (twoWays && (pointsAreInDoubt || cell.contains(","))) {
                throw ambiguous(cell, point, comma);
            }
            mark = Double.isNaN(point) ? Mark.COMMA : Mark.POINT;
        }
        double value = mark == Mark.POINT ? point : comma;
        if (Double.isNaN(value)) {
            throw refusal(
                    cell,
                    "does not have the decimal " + mark.name().toLowerCase(Locale.ROOT)
                            + (markWasGiven
                                    ? " that " + report.option("decimal") + " names"
                                    : " that the numbers around it have; mend the cell")
                            + remedy());
        }
        if (Numerals.isGrouped(cell, mark)) {
            if (twoWays && !mayGroup) {
                throw ambiguous(cell, point, comma);
            }
            mayGroup = true;
            if (!markWasGiven) {
                report.noteOnce(
                        "grouping " + name,
                        Report.quote(cell) + " in column " + name + " is read as " + show(value) + "; "
                                + report.option("decimal") + " overrides that.");
            }
        }
        return value;
    }

    private InvalidInputException ambiguous(String cell, double point, double comma) {
        return refusal(cell, "could be " + show(point) + " or " + show(comma) + remedy());
    }

    private String remedy() {
        return "; give " + report.option("decimal", Mark.POINT) + " or " + report.option("decimal", Mark.COMMA)
                + ", or " + report.option("categorical") + " if these are labels";
    }

    private InvalidInputException refusal(String cell, String cause) {
        return report.refusal(place.get() + ", column " + name, Report.quote(cell) + " " + cause);
    }

    private static String show(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static boolean hasPoint(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] == '.') {
                return true;
            }
        }
        return false;
    }
}

package dev.kcde.datasets.internal.text;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Delimiter;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the lines above a table's first row into titles, column names and units, and says what it assumed. */
final class Preamble {
    private static final int MOST_UNIT_LINES = 3;
    private static final int FIRST_YEAR = 1800;

    private final Head head;
    private final HeadGrid grid;
    private final List<HeadRow> rows;
    private final Settings options;
    private final Report report;

    Preamble(Head head, HeadGrid grid, Settings options, Report report) {
        this.head = head;
        this.grid = grid;
        this.rows = grid.rows;
        this.options = options;
        this.report = report;
    }

    TextLayout layout() throws IOException {
        int header = Objects.equals(options.header(), false) ? HeadGrid.NONE : grid.header;
        if (header != HeadGrid.NONE && !isRowBelowCommentHeader(rows.get(header))) {
            return withHeader(options.skipLines() == null ? header : firstUnruled());
        }
        int first = options.skipLines() == null ? firstRow() : firstUnruled();
        HeadRow row = rows.get(first);
        CommentHeader commented =
                Objects.equals(options.header(), false) ? null : CommentHeader.find(head, grid, row.line());
        CommentHeader uneven = commented == null && !Objects.equals(options.header(), false) && !counts(row)
                ? CommentHeader.ofAnyWidth(head, grid, row.line())
                : null;
        if (uneven != null && options.header() != null) {
            throw report.refusal(
                    "line " + uneven.line(),
                    "the comment " + mismatch(uneven) + "; mend it, or give "
                            + report.option("skipLines", uneven.line()) + " too if line " + row.line()
                            + " holds the names");
        }
        if (commented == null && (options.header() == null ? hasCountingHeader(first) : options.header())) {
            return withHeader(first);
        }
        skipTitles(first);
        long firstLine = first == 0 ? row.line() : rows.get(first - 1).nextLine();
        if (commented != null) {
            return named(commented, first, firstLine);
        }
        if (uneven != null) {
            report.note("The comment on line " + uneven.line() + " " + mismatch(uneven)
                    + ", so the columns are col1 to col" + grid.width + ".");
        } else if (options.header() == null) {
            report.note("Line " + row.line() + " holds values, not names, so the columns are col1 to col" + grid.width
                    + "; " + report.option("header", true) + " takes it as names.");
        }
        return layout(Collections.nCopies(grid.width, ""), first, firstLine, false);
    }

    private String mismatch(CommentHeader uneven) {
        return "has " + uneven.names().size() + " names for " + grid.width + " fields";
    }

    /** A first row with a word among its numbers is no header if a comment already names the columns. */
    private boolean isRowBelowCommentHeader(HeadRow row) throws IOException {
        return options.header() == null && isMostlyNumbers(row) && CommentHeader.find(head, grid, row.line()) != null;
    }

    private TextLayout named(CommentHeader commented, int first, long firstLine) {
        report.note("The column names are taken from the comment on line " + commented.line() + "; "
                + report.option("header", false) + " ignores it.");
        return layout(
                commented.names(), first, firstLine, commented.names().get(0).isEmpty());
    }

    private int firstUnruled() {
        return rows.size() > 1 && rows.get(0).isRuler() ? 1 : 0;
    }

    /** Returns the first row of a table without a header. A ragged row of numbers is a row, to be refused as one. */
    private int firstRow() {
        int values = Math.max(0, grid.firstValues);
        for (int i = 0; i < values; i++) {
            HeadRow row = rows.get(i);
            if (!row.isRuler() && (row.fits(grid.width) || isMostlyNumbers(row) || row.size() == 0)) {
                return i;
            }
        }
        if (values > 0 && options.header() == null) {
            refuseUnevenHeader(rows.get(values - 1), rows.get(values));
        }
        return values;
    }

    private void refuseUnevenHeader(HeadRow above, HeadRow first) {
        if (above.usedSize() > 1
                && !above.isRuler()
                && !first.afterGap
                && !grid.cut.dialect().isSpaced()) {
            throw uneven(above, first.size());
        }
    }

    private InvalidInputException uneven(HeadRow header, int cells) {
        return report.refusal(
                "line " + header.line(),
                "the rows below have " + cells + " cells, but this line has " + header.size()
                        + ". If it is a title, give " + report.option("skipLines", header.line())
                        + "; if it is the header, a name is missing or"
                        + " cells hold the separator without quotes (as a decimal comma would)");
    }

    /** Names such as 0, 1, 2 (pandas) or 2019, 2020 look like values. Only an empty corner cell proves them names. */
    private boolean hasCountingHeader(int first) {
        HeadRow row = rows.get(first);
        if (!counts(row) || first + 1 == rows.size() || counts(rows.get(first + 1))) {
            return false;
        }
        if (row.cells().get(0).isEmpty()) {
            return true;
        }
        throw report.refusal(
                "line " + row.line(),
                Report.quote(row.text()) + " could be column names or values; give " + report.option("header", true)
                        + " or " + report.option("header", false));
    }

    private static boolean counts(HeadRow row) {
        double[] numbers = IntStream.range(0, row.size())
                .filter(c -> row.look(c) == HeadRow.Look.NUMBER)
                .mapToDouble(c -> row.cells().get(c).matches("\\d{1,4}")
                        ? Integer.parseInt(row.cells().get(c))
                        : Double.NaN)
                .toArray();
        return numbers.length > 1
                && (numbers[0] == 0 || numbers[0] >= FIRST_YEAR)
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
    }

    private TextLayout withHeader(int index) throws IOException {
        HeadRow header = rows.get(index);
        CommentHeader commented = options.skipLines() == null
                        && Units.areUnits(header.cells())
                        && header.cells().stream().allMatch(cell -> cell.length() < 2 || Units.isUnit(cell))
                ? CommentHeader.find(head, grid, header.line())
                : null;
        skipTitles(index);
        if (commented != null) {
            noteUnits(header);
            return named(commented, index + 1, header.nextLine());
        }
        List<String> names = names(header);
        if (grid.cut.dialect().alignment() != null) {
            report.note(
                    "Counting words gives uneven rows, so cells are told by where they stand under the names on line "
                            + header.line() + ".");
        }
        if (!header.isUtf8) {
            TextRows.noteLegacyEncoding(report, header.line());
        }
        if (options.header() == null && header.count(HeadRow.Look.NUMBER) > 0) {
            report.note("Line " + header.line() + " is taken as column names, though some are numbers; "
                    + report.option("header", false) + " reads it as a row.");
        }
        int first = index + 1;
        while (first < rows.size() && first <= index + MOST_UNIT_LINES && skipsBelowHeader(first)) {
            first++;
        }
        return layout(names, first, rows.get(first - 1).nextLine(), names.get(0).isEmpty());
    }

    private List<String> names(HeadRow header) {
        if (header.fits(grid.width)) {
            return header.cells().subList(0, grid.width);
        }
        if (header.size() != grid.width - 1 || !firstColumnNamesRows()) {
            throw uneven(header, grid.usualSize);
        }
        report.note(
                "The header has one name fewer than the rows have cells, so the first column is taken as row names.");
        return Stream.concat(Stream.of(""), header.cells().stream()).toList();
    }

    /** Row names are all different, and are quoted, words, or whole numbers that count up. */
    private boolean firstColumnNamesRows() {
        Set<String> seen = new HashSet<>();
        double last = -1;
        for (HeadRow row : grid.body()) {
            if (!row.fits(grid.width) || row.isRuler()) {
                continue;
            }
            String name = row.cells().get(0);
            if (row.look(0) == HeadRow.Look.NUMBER && !row.text().strip().startsWith("\"")) {
                double number = Numerals.plain(name);
                boolean inOrder = grid.cut.dialect().separator() != Delimiter.COMMA || last < 0 || number == last + 1;
                if (!name.matches("\\d+") || !inOrder) {
                    return false;
                }
                last = number;
            }
            if (!seen.add(name)) {
                return false;
            }
        }
        return true;
    }

    /** One odd word in a first row is a stray to be refused, not a unit, unless it is a unit that we know. */
    private boolean skipsBelowHeader(int index) {
        HeadRow row = rows.get(index);
        boolean ruled = index + 1 < rows.size() && isRule(rows.get(index + 1));
        if (isRule(row)) {
            return true;
        }
        if (row.size() == 0 || (grid.firstValues != HeadGrid.NONE && index >= grid.firstValues && !ruled)) {
            return false;
        }
        List<String> words = IntStream.range(0, row.size())
                .filter(c -> row.look(c) == HeadRow.Look.WORD)
                .mapToObj(row.cells()::get)
                .toList();
        boolean known =
                grid.amongNumbers(row, HeadRow.Look.WORD) > 0 && words.stream().allMatch(Units::isUnit);
        boolean units = row.count(HeadRow.Look.NUMBER) == 0
                && grid.firstValues != HeadGrid.NONE
                && (ruled || known || mayBeUnknownUnits(index, words));
        if (units) {
            noteUnits(row);
        }
        return units;
    }

    /** Units differ from column to column, or stand beside dashes for none, and the rows below do not repeat them. */
    private boolean mayBeUnknownUnits(int index, List<String> words) {
        HeadRow row = rows.get(index);
        int amongNumbers = grid.amongNumbers(row, HeadRow.Look.WORD);
        if (!row.fits(grid.width)
                || amongNumbers == 0
                || words.stream().anyMatch(word -> Numerals.isDecorated(word) || Units.meansNoResult(word))) {
            return false;
        }
        List<String> marks =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        boolean repeated = rows.subList(Math.max(index + 1, grid.firstValues), rows.size()).stream()
                .anyMatch(later -> later.cells().stream().anyMatch(words::contains));
        return Units.areTypes(words)
                || (!repeated
                        && (marks.contains("-")
                                || (amongNumbers > 1 && Set.copyOf(marks).size() > 1)));
    }

    /** Cells of two dashes are also how some programs write a row of missing values. */
    private static boolean isRule(HeadRow row) {
        return row.isRuler() && (row.text().contains("---") || !row.text().contains("--"));
    }

    private void noteUnits(HeadRow row) {
        report.note(
                "Line " + row.line() + ", " + Report.quote(row.text().strip().replaceAll("\\s+", " "))
                        + ", is skipped as units; if it holds the column names, give "
                        + report.option("skipLines", row.line() - 1) + ".");
    }

    private void skipTitles(int count) {
        List<HeadRow> titles =
                rows.subList(0, count).stream().filter(row -> !row.isRuler()).toList();
        if (titles.isEmpty()) {
            return;
        }
        long last = rows.get(count).line() - 1;
        if (titles.stream().filter(Preamble::isMostlyNumbers).count() > 1) {
            throw report.refusal(
                    "line " + (last + 1),
                    "a table starts here, below rows of another width or without names;" + " give "
                            + report.option("skipLines", last) + " to read this table");
        }
        report.note((titles.size() == 1 ? "A title line, " : titles.size() + " title lines, from ")
                + Report.quote(titles.get(0).text()) + (titles.size() == 1 ? ", is" : ", are")
                + " skipped; " + report.option("skipLines") + " sets how many lines stand above the table.");
    }

    private static boolean isMostlyNumbers(HeadRow row) {
        return row.count(HeadRow.Look.NUMBER) > row.count(HeadRow.Look.WORD);
    }

    private TextLayout layout(List<String> names, int firstRow, long firstLine, boolean hasRowNames) {
        return new TextLayout(
                grid.cut.dialect(),
                names,
                Collections.nCopies(names.size(), RowSource.Type.UNDECLARED),
                firstLine,
                grid.usualSize,
                hasRowNames && names.size() > 1,
                rows.subList(firstRow, rows.size()),
                (column, text) -> false);
    }
}

package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.Delimiter;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.Settings;
import dev.kcde.datasets.internal.spelling.Mark;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the dialect of a text table that declares none, by trying each on the top of the file. */
public final class LayoutDetector {
    /** Ties go to the earlier: a tab or a semicolon is seldom part of a cell, and a comma or a space often is. */
    private static final List<Delimiter> PREFERENCE =
            List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.PIPE, Delimiter.COMMA, Delimiter.SPACE);

    private static final double REGULAR_SHARE = 0.8;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[,;\\t]*");

    private final Head head;
    private final String comment;
    private final long firstLine;

    private LayoutDetector(Head head, String comment, long firstLine) {
        this.head = head;
        this.comment = comment;
        this.firstLine = firstLine;
    }

    public static TextLayout detect(Head head, Settings options, Report report) throws IOException {
        long firstLine = options.skipLines() == null ? 1 : options.skipLines() + 1L;
        Delimiter separator = options.separator();
        Lines lines = head.lines();
        Matcher hint = EXCEL_HINT.matcher(lines.next() ? lines.text() : "");
        if (hint.matches()) {
            firstLine = Math.max(firstLine, 2);
            for (Delimiter candidate : PREFERENCE) {
                separator = separator == null && hint.group(1).charAt(0) == candidate.symbol() ? candidate : separator;
            }
        }
        LayoutDetector detector =
                new LayoutDetector(head, options.comment() == null ? "#" : options.comment(), firstLine);
        HeadGrid grid = separator != null ? detector.grid(separator) : detector.bestGrid(options.decimal());
        if (grid.rows.isEmpty()) {
            throw report.refusal(whyEmpty(grid, options, report));
        }
        return new Preamble(head, detector.alignedIfRagged(grid), options, report).layout();
    }

    private static String whyEmpty(HeadGrid grid, Settings options, Report report) {
        if (!grid.cut.comments().isEmpty()) {
            return "there are comment lines but no rows; if those lines are rows, give "
                    + report.option("comment", "none");
        }
        return options.skipLines() == null
                ? "the file is empty"
                : "no table follows the lines that " + report.option("skipLines") + " passes over";
    }

    private HeadGrid grid(@Nullable Delimiter separator) throws IOException {
        return new HeadGrid(head.cut(Dialect.of(separator, comment), firstLine));
    }

    private HeadGrid bestGrid(@Nullable Mark decimal) throws IOException {
        HeadGrid single = grid(null);
        HeadGrid best = single;
        int bestScore = -1;
        for (Delimiter separator : PREFERENCE) {
            if (head.contains(separator.symbol()) || (separator == Delimiter.SPACE && head.contains('\t'))) {
                HeadGrid grid = grid(separator);
                int score = grid.usualSize < 2 || cutsThroughCells(grid) ? -1 : score(grid);
                // As in "1,5 2", where either cut gives two cells.
                boolean commasAreMarks = best.cut.dialect().separator() == Delimiter.COMMA
                        && grid.hasOnlyNumbers()
                        && !best.hasOnlyNumbers();
                if (score > bestScore || (score == bestScore && commasAreMarks)) {
                    best = grid;
                    bestScore = score;
                }
            }
        }
        boolean commasAreDecimal = decimal == Mark.COMMA && best.cut.dialect().separator() == Delimiter.COMMA;
        return isOneColumn(single) && score(single) + (commasAreDecimal ? 1 : 0) > bestScore ? single : best;
    }

    /** Even rows count most, then a header of their width, then numbers. */
    private int score(HeadGrid grid) throws IOException {
        boolean hasNumbers = grid.firstValues != HeadGrid.NONE;
        int score = (grid.shareThatFits() >= REGULAR_SHARE ? 8 : 0) + (hasNumbers ? 2 : 0);
        if (grid.header != HeadGrid.NONE && !hasWordyHeader(grid)) {
            return score + (grid.hasOnlyNumbers() ? 1 : 0);
        }
        if (hasWholeHeader(grid)) {
            return score + 4;
        }
        return score + (grid.hasOnlyNumbers() ? 2 : 0) + (hasNumbers && grid.header != HeadGrid.NONE ? 1 : 0);
    }

    /** Cut at the wrong separator, a row of values can pass for a header, but its cells still start as numbers do. */
    private static boolean hasWordyHeader(HeadGrid grid) {
        List<String> names = grid.rows.get(grid.header).cells();
        return 2
                        * names.stream()
                                .filter(name -> name.matches("(?s)[-+.]?\\d.*"))
                                .count()
                < names.size();
    }

    private boolean hasWholeHeader(HeadGrid grid) throws IOException {
        if (grid.header == HeadGrid.NONE) {
            return grid.firstValues != HeadGrid.NONE
                    && grid.rows.subList(0, grid.firstValues).stream()
                            .allMatch(row -> row.fits(grid.width) || row.isRuler())
                    && CommentHeader.find(
                                    head, grid, grid.rows.get(grid.firstValues).line())
                            != null;
        }
        HeadRow header = grid.rows.get(grid.header);
        if (grid.firstValues == HeadGrid.NONE) {
            return grid.header == 0 && header.cells().stream().noneMatch(cell -> hasAny(cell, ",;|\t"));
        }
        return grid.rows.subList(grid.header, grid.firstValues).stream()
                .allMatch(row -> row.fits(grid.width) || row.isRuler());
    }

    /** Spaces that follow commas do not separate anything. */
    private static boolean cutsThroughCells(HeadGrid grid) {
        if (!grid.cut.dialect().isSpaced()) {
            return false;
        }
        long glued = grid.rows.stream()
                .filter(row -> row.cells().stream()
                        .anyMatch(cell -> cell.endsWith(",") || cell.endsWith(";") || cell.endsWith("|")))
                .count();
        return 2 * glued > grid.rows.size();
    }

    private static boolean isOneColumn(HeadGrid single) {
        if (single.header == HeadGrid.NONE) {
            return single.firstValues != HeadGrid.NONE;
        }
        return single.firstValues == HeadGrid.NONE
                ? single.rows.stream().limit(5).noneMatch(row -> hasAny(row.text(), ",;|\t"))
                        && !single.rows.get(single.header).text().strip().contains(" ")
                : !hasAny(single.rows.get(single.header).text(), ",;|\t");
    }

    private static boolean hasAny(String text, String characters) {
        return text.chars().anyMatch(c -> characters.indexOf(c) >= 0);
    }

    /** Where counting words fails, as with blank cells or spaces in names, columns may still stand in line. */
    private HeadGrid alignedIfRagged(HeadGrid grid) throws IOException {
        if (!grid.cut.dialect().isSpaced() || (grid.shareThatFits() == 1 && hasWholeHeader(grid))) {
            return grid;
        }
        List<HeadRow> rows = grid.rows.stream().filter(row -> !row.isRuler()).toList();
        for (int header = 0; header + 1 < Math.min(rows.size(), 10); header++) {
            if (rows.get(header).count(HeadRow.Look.NUMBER) == 0
                    && rows.get(header + 1).count(HeadRow.Look.NUMBER) > 0) {
                HeadGrid aligned = aligned(rows.subList(header, rows.size()));
                if (aligned != null) {
                    return aligned;
                }
            }
        }
        return grid;
    }

    private @Nullable HeadGrid aligned(List<HeadRow> table) throws IOException {
        if (table.stream().anyMatch(row -> hasAny(row.text(), "\t\""))) {
            return null;
        }
        ColumnSpans alignment = ColumnSpans.of(
                table.get(0).text(),
                table.stream().skip(1).map(row -> row.text()).toList());
        if (alignment == null) {
            return null;
        }
        HeadGrid grid = new HeadGrid(
                head.cut(new Dialect(Delimiter.SPACE, Dialect.Quoting.TEXT, comment, alignment), firstLine));
        boolean joinsNumbers = grid.body().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell ->
                        cell.contains(" ") && Arrays.stream(cell.split(" +")).allMatch(Numerals::isNumber));
        return grid.header == HeadGrid.NONE || grid.firstValues == HeadGrid.NONE || joinsNumbers ? null : grid;
    }
}

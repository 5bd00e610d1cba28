package dev.kcde.datasets.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the dialect of a text table that declares none, by trying each on the top of the file. */
final class LayoutDetector {
    /** Ties go to the earlier: a tab or a semicolon is seldom part of a cell, and a comma or a space often is. */
    private static final List<Separator> PREFERENCE =
            List.of(Separator.TAB, Separator.SEMICOLON, Separator.PIPE, Separator.COMMA, Separator.SPACE);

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

    static Layout detect(Head head, ReadOptions options, Report report) throws IOException {
        long firstLine = options.skipLines == null ? 1 : options.skipLines + 1L;
        Separator separator = options.separator;
        Lines lines = head.lines();
        Matcher hint = EXCEL_HINT.matcher(lines.next() ? lines.text() : "");
        if (hint.matches()) {
            firstLine = Math.max(firstLine, 2);
            for (Separator candidate : PREFERENCE) {
                separator = separator == null && hint.group(1).charAt(0) == candidate.symbol() ? candidate : separator;
            }
        }
        LayoutDetector detector = new LayoutDetector(head, options.comment == null ? "#" : options.comment, firstLine);
        Shape shape = separator != null ? detector.shape(separator) : detector.bestShape(options.decimal);
        if (shape.rows.isEmpty()) {
            throw report.refusal(whyEmpty(shape, options));
        }
        return new Preamble(head, detector.alignedIfRagged(shape), options, report).layout();
    }

    private static String whyEmpty(Shape shape, ReadOptions options) {
        if (!shape.cut.comments().isEmpty()) {
            return "there are comment lines but no rows; if those lines are rows, give --comment none";
        }
        return options.skipLines == null ? "the file is empty" : "no table follows the lines that --skip passes over";
    }

    private Shape shape(@Nullable Separator separator) throws IOException {
        return new Shape(head.cut(Dialect.of(separator, comment), firstLine));
    }

    private Shape bestShape(@Nullable DecimalMark decimal) throws IOException {
        Shape single = shape(null);
        Shape best = single;
        int bestScore = -1;
        for (Separator separator : PREFERENCE) {
            if (head.contains(separator.symbol()) || (separator == Separator.SPACE && head.contains('\t'))) {
                Shape shape = shape(separator);
                int score = shape.usualSize < 2 || cutsThroughCells(shape) ? -1 : score(shape);
                // As in "1,5 2", where either cut gives two cells.
                boolean commasAreMarks = best.cut.dialect().separator() == Separator.COMMA
                        && shape.hasOnlyNumbers()
                        && !best.hasOnlyNumbers();
                if (score > bestScore || (score == bestScore && commasAreMarks)) {
                    best = shape;
                    bestScore = score;
                }
            }
        }
        boolean commasAreDecimal =
                decimal == DecimalMark.COMMA && best.cut.dialect().separator() == Separator.COMMA;
        return isOneColumn(single) && score(single) + (commasAreDecimal ? 1 : 0) > bestScore ? single : best;
    }

    /** Even rows count most, then a header of their width, then numbers. */
    private int score(Shape shape) throws IOException {
        boolean hasNumbers = shape.firstValues != Shape.NONE;
        int score = (shape.shareThatFits() >= REGULAR_SHARE ? 8 : 0) + (hasNumbers ? 2 : 0);
        if (shape.header != Shape.NONE && !hasWordyHeader(shape)) {
            return score + (shape.hasOnlyNumbers() ? 1 : 0);
        }
        if (hasWholeHeader(shape)) {
            return score + 4;
        }
        return score + (shape.hasOnlyNumbers() ? 2 : 0) + (hasNumbers && shape.header != Shape.NONE ? 1 : 0);
    }

    /** Cut at the wrong separator, a row of values can pass for a header, but its cells still start as numbers do. */
    private static boolean hasWordyHeader(Shape shape) {
        List<String> names = shape.rows.get(shape.header).cells;
        return 2
                        * names.stream()
                                .filter(name -> name.matches("(?s)[-+.]?\\d.*"))
                                .count()
                < names.size();
    }

    private boolean hasWholeHeader(Shape shape) throws IOException {
        if (shape.header == Shape.NONE) {
            return shape.firstValues != Shape.NONE
                    && shape.rows.subList(0, shape.firstValues).stream()
                            .allMatch(row -> row.fits(shape.width) || row.isRuler())
                    && CommentHeader.find(head, shape, shape.rows.get(shape.firstValues).line) != null;
        }
        HeadRow header = shape.rows.get(shape.header);
        if (shape.firstValues == Shape.NONE) {
            return shape.header == 0 && header.cells.stream().noneMatch(cell -> hasAny(cell, ",;|\t"));
        }
        return shape.rows.subList(shape.header, shape.firstValues).stream()
                .allMatch(row -> row.fits(shape.width) || row.isRuler());
    }

    /** Spaces that follow commas do not separate anything. */
    private static boolean cutsThroughCells(Shape shape) {
        if (!shape.cut.dialect().isSpaced()) {
            return false;
        }
        long glued = shape.rows.stream()
                .filter(row -> row.cells.stream()
                        .anyMatch(cell -> cell.endsWith(",") || cell.endsWith(";") || cell.endsWith("|")))
                .count();
        return 2 * glued > shape.rows.size();
    }

    private static boolean isOneColumn(Shape single) {
        if (single.header == Shape.NONE) {
            return single.firstValues != Shape.NONE;
        }
        return single.firstValues == Shape.NONE
                ? single.rows.stream().limit(5).noneMatch(row -> hasAny(row.text, ",;|\t"))
                        && !single.rows.get(single.header).text.strip().contains(" ")
                : !hasAny(single.rows.get(single.header).text, ",;|\t");
    }

    private static boolean hasAny(String text, String characters) {
        return text.chars().anyMatch(c -> characters.indexOf(c) >= 0);
    }

    /** Where counting words fails, as with blank cells or spaces in names, columns may still stand in line. */
    private Shape alignedIfRagged(Shape shape) throws IOException {
        if (!shape.cut.dialect().isSpaced() || (shape.shareThatFits() == 1 && hasWholeHeader(shape))) {
            return shape;
        }
        List<HeadRow> rows = shape.rows.stream().filter(row -> !row.isRuler()).toList();
        for (int header = 0; header + 1 < Math.min(rows.size(), 10); header++) {
            if (rows.get(header).count(HeadRow.Look.NUMBER) == 0
                    && rows.get(header + 1).count(HeadRow.Look.NUMBER) > 0) {
                Shape aligned = aligned(rows.subList(header, rows.size()));
                if (aligned != null) {
                    return aligned;
                }
            }
        }
        return shape;
    }

    private @Nullable Shape aligned(List<HeadRow> table) throws IOException {
        if (table.stream().anyMatch(row -> hasAny(row.text, "\t\""))) {
            return null;
        }
        Alignment alignment = Alignment.of(
                table.get(0).text, table.stream().skip(1).map(row -> row.text).toList());
        if (alignment == null) {
            return null;
        }
        Shape shape =
                new Shape(head.cut(new Dialect(Separator.SPACE, Dialect.Quoting.TEXT, comment, alignment), firstLine));
        boolean joinsNumbers = shape.body().stream()
                .flatMap(row -> row.cells.stream())
                .anyMatch(cell ->
                        cell.contains(" ") && Arrays.stream(cell.split(" +")).allMatch(Numerals::isNumber));
        return shape.header == Shape.NONE || shape.firstValues == Shape.NONE || joinsNumbers ? null : shape;
    }
}

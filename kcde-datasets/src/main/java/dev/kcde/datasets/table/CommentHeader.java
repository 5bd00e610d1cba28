package dev.kcde.datasets.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Column names found in the comments above a table.
 *
 * @param line where they start
 */
record CommentHeader(long line, List<String> names) {
    private static final Pattern NUMBERED = Pattern.compile("\\s*+(\\d{1,5})[.:)]?\\s++(\\S++)");

    /** Returns the header among the comments above a line, or null if none has a name for each column. */
    static @Nullable CommentHeader find(Head head, Shape shape, long firstRowLine) throws IOException {
        List<Head.Comment> above = shape.cut.comments().stream()
                .filter(comment -> comment.line() < firstRowLine)
                .toList();
        CommentHeader found = null;
        for (Head.Comment comment : above) {
            List<String> names = names(head, shape, comment.text());
            if (names != null && (found == null || !describes(names, found.names()))) {
                found = new CommentHeader(comment.line(), names);
            }
        }
        CommentHeader numbered = numbered(above, shape.width);
        return numbered != null ? numbered : found;
    }

    private static @Nullable List<String> names(Head head, Shape shape, String comment) throws IOException {
        String text = comment.replaceFirst("^#+", "");
        for (Separator separator : Arrays.asList(shape.cut.dialect().separator(), Separator.SPACE)) {
            HeadRow row = separator == null ? null : head.cut(text, separator);
            if (row != null
                    && row.fits(shape.width)
                    && !row.isRuler()
                    && row.count(HeadRow.Look.WORD) > row.count(HeadRow.Look.NUMBER)
                    && row.cells.stream().noneMatch(cell -> cell.endsWith(":") || cell.equals("="))) {
                return row.cells.subList(0, shape.width).stream()
                        .map(cell -> cell.endsWith(",") ? cell.substring(0, cell.length() - 1) : cell)
                        .toList();
            }
        }
        return null;
    }

    /** Returns whether a later line gives units or second names for the columns of an earlier one. */
    private static boolean describes(List<String> later, List<String> earlier) {
        return Units.areUnits(later)
                || IntStream.range(0, later.size()).anyMatch(c -> later.get(c).equals(earlier.get(c)));
    }

    /** SExtractor's form: a line for each column, with its number. A gap in the numbers follows a vector. */
    private static @Nullable CommentHeader numbered(List<Head.Comment> comments, int width) {
        List<String> names = new ArrayList<>(Collections.nCopies(width, ""));
        long firstLine = 0;
        int last = 0;
        int count = 0;
        for (Head.Comment comment : comments) {
            Matcher entry = NUMBERED.matcher(comment.text());
            if (!entry.lookingAt() || Numerals.isNumber(entry.group(2))) {
                continue;
            }
            int number = Integer.parseInt(entry.group(1));
            if (number <= last || number > width || (last == 0 && number != 1)) {
                return null;
            }
            firstLine = last == 0 ? comment.line() : firstLine;
            names.set(number - 1, entry.group(2));
            last = number;
            count++;
        }
        return count > 1 && 2 * count > width ? new CommentHeader(firstLine, names) : null;
    }
}

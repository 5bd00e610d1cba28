package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.Delimiter;
import dev.kcde.datasets.internal.spelling.Numerals;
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

    private static final Pattern PROSE = Pattern.compile("(?i) (the|of|by|from|and|for|with|is|are|was|on|at|to) ");

    /** Returns the header among the comments above a line, or null if none has a name for each column. */
    static @Nullable CommentHeader find(Head head, HeadGrid grid, long firstRowLine) throws IOException {
        List<Head.Comment> above = grid.cut.comments().stream()
                .filter(comment -> comment.line() < firstRowLine)
                .toList();
        CommentHeader numbered = numbered(above, grid.width);
        if (numbered != null) {
            return numbered;
        }
        CommentHeader found =
                last(head, above, grid.width, Arrays.asList(grid.cut.dialect().separator(), Delimiter.SPACE));
        List<Head.Comment> terse =
                above.stream().filter(comment -> !isProse(comment)).toList();
        return found != null ? found : last(head, terse, grid.width, List.of(Delimiter.values()));
    }

    /** Returns the comment just above a line if it looks like names, however many they are; else null. */
    static @Nullable CommentHeader ofAnyWidth(Head head, HeadGrid grid, long firstRowLine) throws IOException {
        for (Head.Comment comment : grid.cut.comments()) {
            if (comment.line() == firstRowLine - 1 && !isProse(comment)) {
                for (Delimiter separator : Delimiter.values()) {
                    HeadRow row = head.cut(withoutMarks(comment), separator);
                    if (row != null && row.size() > 1 && row.size() <= 2 * grid.width && holdsNames(row)) {
                        return new CommentHeader(comment.line(), row.cells());
                    }
                }
            }
        }
        return null;
    }

    private static @Nullable CommentHeader last(
            Head head, List<Head.Comment> comments, int width, List<@Nullable Delimiter> separators)
            throws IOException {
        CommentHeader found = null;
        for (Head.Comment comment : comments) {
            List<String> names = names(head, withoutMarks(comment), width, separators);
            if (names != null && (found == null || !describes(names, found.names()))) {
                found = new CommentHeader(comment.line(), names);
            }
        }
        return found;
    }

    private static @Nullable List<String> names(Head head, String text, int width, List<@Nullable Delimiter> separators)
            throws IOException {
        for (Delimiter separator : separators) {
            HeadRow row = separator == null ? null : head.cut(text, separator);
            if (row != null && row.fits(width) && holdsNames(row)) {
                return row.cells().subList(0, width).stream()
                        .map(cell ->
                                cell.endsWith(",") || cell.endsWith(";") ? cell.substring(0, cell.length() - 1) : cell)
                        .toList();
            }
        }
        return null;
    }

    private static boolean holdsNames(HeadRow row) {
        return !row.isRuler()
                && row.count(HeadRow.Look.WORD) > row.count(HeadRow.Look.NUMBER)
                && row.cells().stream().noneMatch(cell -> cell.endsWith(":") || cell.equals("=") || cell.equals("|"));
    }

    private static String withoutMarks(Head.Comment comment) {
        return comment.text().replaceFirst("^#+", "");
    }

    private static boolean isProse(Head.Comment comment) {
        return PROSE.matcher(comment.text()).find();
    }

    /** Returns whether a later line gives units, types or second names for the columns of an earlier one. */
    private static boolean describes(List<String> later, List<String> earlier) {
        return Units.areUnits(later)
                || Units.areTypes(later)
                || later.stream().distinct().count()
                        < earlier.stream().distinct().count()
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

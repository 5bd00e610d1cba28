package dev.kcde.datasets.internal.column;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.spelling.Accents;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a table's columns by what a user calls them. */
public final class ColumnNames {
    public static final int ABSENT = -1;
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_COMPARED = 100;

    private final List<String> written;
    private final List<String> labels;
    private final Report report;

    ColumnNames(List<String> written, Report report) {
        this.written = written;
        this.report = report;
        Map<String, Integer> uses = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String name : written) {
            names.add(Accents.composed(RowSource.nameOrNumber(name, names.size())));
            uses.merge(names.get(names.size() - 1), 1, Integer::sum);
        }
        labels = IntStream.range(0, names.size())
                .mapToObj(c -> uses.getOrDefault(names.get(c), 0) > 1 ? names.get(c) + "#" + (c + 1) : names.get(c))
                .toList();
    }

    public int size() {
        return labels.size();
    }

    public List<String> labels() {
        return labels;
    }

    public String label(int column) {
        return labels.get(column);
    }

    /** Returns whether the table has no header. */
    public boolean areBlank() {
        return written.stream().allMatch(String::isBlank);
    }

    /**
     * Refuses a table with no header unless its columns must stand where those of a model's table did: it is as wide,
     * or lacks only a closing y, or has nothing but the x columns that came first.
     *
     * @param width that of the model's table, or 0 if it had a header
     */
    public void requireWidth(int width, List<String> x, String y) {
        boolean lacksOnlyY = size() == width - 1 && y.equals(RowSource.nameOrNumber("", size()));
        boolean onlyX = size() == x.size() && labels.containsAll(x);
        if (width > 0 && areBlank() && size() != width && !lacksOnlyY && !onlyX) {
            throw report.refusal("it has " + size() + " unnamed columns, where the model's table had " + width
                    + "; give it the same columns, or a header that names " + String.join(", ", x));
        }
    }

    /** Returns the column with this name; else the only one that has it but for case and spaces; else ABSENT. */
    public int find(String name) {
        int exact = labels.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        String key = loose(name);
        int[] matches = IntStream.range(0, size())
                .filter(c -> !key.isEmpty()
                        && (loose(labels.get(c)).equals(key)
                                || loose(written.get(c)).equals(key)))
                .toArray();
        if (matches.length > 1) {
            throw report.refusal(Report.quote(name) + " could be column " + (matches[0] + 1) + ", "
                    + Report.quote(label(matches[0])) + ", or column " + (matches[1] + 1) + ", "
                    + Report.quote(label(matches[1])) + "; give its exact name or its number");
        }
        return matches.length == 0 ? ABSENT : matches[0];
    }

    /** Returns the column with a name, or with a number written as 3 or col3. A name comes first. */
    public int resolve(String nameOrNumber) {
        int named = find(nameOrNumber);
        String digits = nameOrNumber.strip().replaceFirst("^col", "");
        int number = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : -1;
        boolean inRange = number >= 1 && number <= size();
        if (named != ABSENT) {
            if (inRange && number != named + 1 && digits.equals(nameOrNumber)) {
                report.note("'" + digits + "' is taken as the name of column " + (named + 1) + "; for column " + digits
                        + ", write col" + digits + ".");
            }
            return named;
        }
        if (inRange) {
            return number - 1;
        }
        throw number >= 0
                ? report.refusalWithNotes("there is no column " + number + "; they are numbered from 1 to " + size())
                : absent(nameOrNumber);
    }

    /** Returns the columns with a model's names. Numbers do not count, since this table's order may be another. */
    public int[] match(List<String> names) {
        int[] columns = new int[names.size()];
        Map<Integer, String> taken = new HashMap<>();
        for (int i = 0; i < columns.length; i++) {
            columns[i] = find(names.get(i));
            if (columns[i] == ABSENT) {
                throw absent(names.get(i));
            }
            String rival = taken.put(columns[i], names.get(i));
            if (rival != null) {
                throw report.refusal("the model needs both " + Report.quote(rival) + " and "
                        + Report.quote(names.get(i)) + ", but the table has only " + Report.quote(label(columns[i])));
            }
        }
        return columns;
    }

    private InvalidInputException absent(String name) {
        String key = loose(name);
        String near = labels.stream()
                .filter(label -> isNear(key, loose(label)))
                .sorted(Comparator.comparingInt(label -> distance(key, loose(label))))
                .limit(3)
                .map(Report::quote)
                .collect(Collectors.joining(" or "));
        String listed = labels.stream().limit(MOST_LISTED).map(Report::quote).collect(Collectors.joining(", "));
        return report.refusalWithNotes("there is no column " + Report.quote(name)
                + (near.isEmpty() ? "" : " (did you mean " + near + "?)") + "; the columns are " + listed
                + (size() > MOST_LISTED ? " and " + (size() - MOST_LISTED) + " more" : ""));
    }

    private static boolean isNear(String typed, String name) {
        return Math.max(typed.length(), name.length()) <= LONGEST_COMPARED
                && ((typed.length() > 2 && name.contains(typed)) || distance(typed, name) <= (typed.length() + 1) / 3);
    }

    /** Levenshtein's distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int changed = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(changed, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }

    static String loose(String name) {
        StringBuilder key = new StringBuilder();
        Accents.composed(name)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(c -> !Character.isSpaceChar(c) && !Character.isWhitespace(c) && c != 0xFEFF)
                .forEach(key::appendCodePoint);
        return key.toString();
    }
}

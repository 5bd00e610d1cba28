package dev.kcde.datasets.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the declarations of Weka's ARFF format. */
final class ArffHeader {
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "(?is)@attribute\\s++(?:'(.*?)(?<!\\\\)'|\"(.*?)(?<!\\\\)\"|([^\\s{]++))\\s*+(\\{|[a-z]++).*");

    private ArffHeader() {}

    static Layout read(Head head, Report report) throws IOException {
        List<String> names = new ArrayList<>();
        List<RowSource.Type> types = new ArrayList<>();
        for (Lines lines = head.lines(); lines.next(); ) {
            String text = lines.text().strip();
            String lower = text.toLowerCase(Locale.ROOT);
            if (lower.startsWith("@data") && !names.isEmpty()) {
                return Layout.declared(dialect(head, lines.number() + 1, report), names, types, lines.number() + 1);
            }
            Matcher attribute = ATTRIBUTE.matcher(text);
            if (attribute.matches()) {
                String name = attribute.group(attribute.group(1) != null ? 1 : attribute.group(2) != null ? 2 : 3);
                names.add(name.replaceAll("\\\\(.)", "$1"));
                types.add(type(attribute.group(4), lines));
            } else if (lower.startsWith("@") && !lower.startsWith("@relation")) {
                throw lines.refusal(Report.quote(text) + " is not an ARFF attribute with a name and a type");
            }
        }
        throw report.refusal("the ARFF header has no @data line");
    }

    private static RowSource.Type type(String word, Lines lines) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "numeric", "real", "integer" -> RowSource.Type.NUMBER;
            case "{", "string", "date" -> RowSource.Type.TEXT;
            default -> throw lines.refusal("ARFF attributes of type " + Report.quote(word) + " cannot be read");
        };
    }

    private static Dialect dialect(Head head, long firstLine, Report report) throws IOException {
        Dialect commas = new Dialect(Separator.COMMA, Dialect.Quoting.ARFF, "%", null);
        List<HeadRow> rows = head.cut(commas, firstLine).rows();
        for (HeadRow row : rows) {
            if (row.text.strip().startsWith("{")) {
                throw report.refusal(
                        "line " + row.line, "sparse ARFF rows cannot be read; save the table in dense form");
            }
        }
        boolean spaced = rows.stream().allMatch(row -> row.size() <= 1);
        return spaced ? new Dialect(Separator.SPACE, Dialect.Quoting.ARFF, "%", null) : commas;
    }
}

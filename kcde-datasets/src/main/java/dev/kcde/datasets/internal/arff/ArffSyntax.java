package dev.kcde.datasets.internal.arff;

import dev.kcde.datasets.internal.source.Delimiter;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import dev.kcde.datasets.internal.text.Dialect;
import dev.kcde.datasets.internal.text.Head;
import dev.kcde.datasets.internal.text.HeadRow;
import dev.kcde.datasets.internal.text.Lines;
import dev.kcde.datasets.internal.text.Syntax;
import dev.kcde.datasets.internal.text.TextLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the declarations of Weka's ARFF format. */
public final class ArffSyntax implements Syntax {
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "(?is)@attribute\\s++(?:'(.*?)(?<!\\\\)'|\"(.*?)(?<!\\\\)\"|([^\\s{]++))\\s*+(\\{|[a-z]++).*");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    @Override
    public boolean recognises(Head head) throws IOException {
        return head.firstLine("%").toLowerCase(Locale.ROOT).matches("(?s)@relation\\s.*");
    }

    @Override
    public RowSource open(Head head, Settings settings, Report report) throws IOException {
        return head.rows(layout(head, report), settings);
    }

    private static TextLayout layout(Head head, Report report) throws IOException {
        List<String> names = new ArrayList<>();
        List<RowSource.Type> types = new ArrayList<>();
        List<Predicate<String>> levels = new ArrayList<>();
        for (Lines lines = head.lines(); lines.next(); ) {
            String text = lines.text().strip();
            String lower = text.toLowerCase(Locale.ROOT);
            if (lower.startsWith("@data") && !names.isEmpty()) {
                return TextLayout.declared(
                        dialect(head, lines.number() + 1, report),
                        names,
                        types,
                        lines.number() + 1,
                        (column, cell) ->
                                !cell.equals("?") && levels.get(column).test(cell));
            }
            Matcher attribute = ATTRIBUTE.matcher(text);
            if (attribute.matches()) {
                String name = attribute.group(attribute.group(1) != null ? 1 : attribute.group(2) != null ? 2 : 3);
                names.add(ESCAPE.matcher(name)
                        .replaceAll(escape -> Matcher.quoteReplacement(Character.toString(
                                Dialect.unescaped(escape.group(1).codePointAt(0))))));
                types.add(type(attribute.group(4), lines));
                levels.add(levels(attribute.group(4), text.substring(attribute.end(4))));
            } else if (lower.startsWith("@") && !lower.startsWith("@relation")) {
                throw lines.refusal(Report.quote(text) + " is not an ARFF attribute with a name and a type");
            }
        }
        throw report.refusal("the ARFF header has no @data line");
    }

    /** Only words such as NA are asked about, and those need no quotes or escapes to be found in the list. */
    private static Predicate<String> levels(String type, String rest) {
        return type.equals("{")
                ? Set.copyOf(Arrays.asList(rest.split("[,'\"}\\s]+")))::contains
                : cell -> type.equalsIgnoreCase("string");
    }

    private static RowSource.Type type(String word, Lines lines) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "numeric", "real", "integer" -> RowSource.Type.NUMBER;
            case "{", "string", "date" -> RowSource.Type.TEXT;
            default -> throw lines.refusal("ARFF attributes of type " + Report.quote(word) + " cannot be read");
        };
    }

    private static Dialect dialect(Head head, long firstLine, Report report) throws IOException {
        Dialect commas = new Dialect(Delimiter.COMMA, Dialect.Quoting.ARFF, "%", null);
        List<HeadRow> rows = head.cut(commas, firstLine).rows();
        for (HeadRow row : rows) {
            if (row.text().strip().startsWith("{")) {
                throw report.refusal(
                        "line " + row.line(), "sparse ARFF rows cannot be read; save the table in dense form");
            }
        }
        boolean spaced = rows.stream().allMatch(row -> row.size() <= 1);
        return spaced ? new Dialect(Delimiter.SPACE, Dialect.Quoting.ARFF, "%", null) : commas;
    }
}

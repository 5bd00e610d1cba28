package dev.kcde.datasets.internal.ecsv;

import dev.kcde.datasets.internal.source.Delimiter;
import dev.kcde.datasets.internal.source.Limits;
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
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads the YAML header of Astropy's ECSV format. */
public final class EcsvSyntax implements Syntax {
    private static final Pattern VECTOR = Pattern.compile("((?:u?int|float)\\d*|bool)\\[(\\d{1,4}(?:,\\d{1,4}){0,3})]");

    @Override
    public boolean recognises(Head head) throws IOException {
        return head.firstLine("").startsWith("# %ECSV");
    }

    @Override
    public RowSource open(Head head, Settings settings, Report report) throws IOException {

        Node root = parse(yaml(head), report);
        if (!(child(root, "datatype") instanceof SequenceNode columns)
                || columns.getValue().isEmpty()) {
            throw report.refusal("the ECSV header lists no columns under 'datatype'");
        }
        List<VectorRows.Declared> declared =
                columns.getValue().stream().map(EcsvSyntax::declared).toList();
        RowSource rows = head.rows(layout(head, declared, text(root, "delimiter"), report), settings);
        return declared.stream().anyMatch(column -> column.length() > 0)
                ? new VectorRows(rows, declared, report)
                : rows;
    }

    private static VectorRows.Declared declared(Node column) {
        String name = text(column, "name").strip();
        Matcher vector = VECTOR.matcher(text(column, "subtype").replace(" ", ""));
        if (vector.matches()) {
            long length = Arrays.stream(vector.group(2).split(","))
                    .mapToLong(Long::parseLong)
                    .reduce(1, (a, b) -> a * b);
            if (length >= 1 && length <= Limits.VECTOR) {
                return new VectorRows.Declared(name, type(vector.group(1)), (int) length);
            }
        }
        return new VectorRows.Declared(name, type(text(column, "datatype")), 0);
    }

    private static RowSource.Type type(String datatype) {
        if (datatype.equals("bool")) {
            return RowSource.Type.BOOLEAN;
        }
        return datatype.matches("(u?int|float)\\d*") ? RowSource.Type.NUMBER : RowSource.Type.TEXT;
    }

    private static TextLayout layout(Head head, List<VectorRows.Declared> columns, String delimiter, Report report)
            throws IOException {
        List<String> names = columns.stream().map(VectorRows.Declared::name).toList();
        List<RowSource.Type> types =
                columns.stream().map(VectorRows.Declared::type).toList();
        Delimiter separator =
                switch (delimiter) {
                    case "", " " -> Delimiter.SPACE;
                    case "," -> Delimiter.COMMA;
                    case "\t" -> Delimiter.TAB;
                    default -> throw report.refusal("the ECSV delimiter must be a space or a comma");
                };
        Dialect dialect = new Dialect(separator, Dialect.Quoting.CSV, "#", null);
        List<HeadRow> rows = head.cut(dialect, 1).rows();
        if (rows.isEmpty() || !rows.get(0).cells().equals(names)) {
            throw report.refusal(
                    "the line of column names below the ECSV header is absent, or differs from the header's");
        }
        return TextLayout.declared(
                dialect,
                names,
                types,
                rows.get(0).nextLine(),
                (column, cell) -> types.get(column) == RowSource.Type.TEXT);
    }

    private static String yaml(Head head) throws IOException {
        StringBuilder yaml = new StringBuilder();
        for (Lines lines = head.lines(); lines.next(); ) {
            String line = lines.text();
            if (!line.isBlank() && !line.startsWith("#")) {
                break;
            }
            boolean holdsYaml = line.startsWith("# ") && !line.startsWith("# %ECSV");
            yaml.append(holdsYaml ? line.substring(2) : "").append('\n');
        }
        return yaml.toString();
    }

    private static @Nullable Node parse(String yaml, Report report) {
        LoaderOptions options = new LoaderOptions();
        // Any tag may pass: composing builds plain nodes, and never the objects that tags name.
        options.setTagInspector(tag -> true);
        options.setMaxAliasesForCollections(Limits.COLUMNS);
        options.setCodePointLimit(Limits.PREAMBLE_BYTES);
        try {
            return new Yaml(options).compose(new StringReader(yaml));
        } catch (YAMLException | IllegalArgumentException e) {
            throw report.refusal("the ECSV header is not valid YAML: " + Report.quote(String.valueOf(e.getMessage())));
        }
    }

    private static @Nullable Node child(@Nullable Node parent, String key) {
        if (parent instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equals(key)) {
                    return entry.getValueNode();
                }
            }
        }
        return null;
    }

    private static String text(@Nullable Node parent, String key) {
        return child(parent, key) instanceof ScalarNode scalar ? scalar.getValue() : "";
    }
}

package dev.kcde.datasets.table;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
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
final class EcsvHeader {
    private EcsvHeader() {}

    static Layout read(Head head, Report report) throws IOException {
        Node root = parse(yaml(head), report);
        if (!(child(root, "datatype") instanceof SequenceNode columns)
                || columns.getValue().isEmpty()) {
            throw report.refusal("the ECSV header lists no columns under 'datatype'");
        }
        List<String> names = columns.getValue().stream()
                .map(column -> text(column, "name").strip())
                .toList();
        List<RowSource.Type> types = columns.getValue().stream()
                .map(column -> text(column, "datatype").matches("(u?int|float)\\d*")
                        ? RowSource.Type.NUMBER
                        : RowSource.Type.TEXT)
                .toList();
        Separator separator =
                switch (text(root, "delimiter")) {
                    case "", " " -> Separator.SPACE;
                    case "," -> Separator.COMMA;
                    case "\t" -> Separator.TAB;
                    default -> throw report.refusal("the ECSV delimiter must be a space or a comma");
                };
        Dialect dialect = new Dialect(separator, Dialect.Quoting.CSV, "#", null);
        List<HeadRow> rows = head.cut(dialect, 1).rows();
        if (rows.isEmpty() || !rows.get(0).cells.equals(names)) {
            throw report.refusal(
                    "the line of column names below the ECSV header is absent, or differs from the header's");
        }
        return Layout.declared(dialect, names, types, rows.get(0).nextLine);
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

package dev.kcde.datasets.internal.hdf5;

import dev.kcde.datasets.internal.binary.Choice;
import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.binary.TypedColumn;
import dev.kcde.datasets.internal.binary.TypedRows;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the tables of an HDF5 file: each compound dataset, and each group whose datasets are columns. Follows no link. */
final class Hdf5File {
    private final Map<String, List<Dataset>> tables = new LinkedHashMap<>();
    private final Set<Long> visited = new HashSet<>();
    private boolean sawPandas;

    private Hdf5File() {}

    static RowSource open(FileChannel channel, @Nullable String wanted, Decoding decoding) throws IOException {
        HdfFile file = new HdfFile(channel);
        // The library would read what is not there as zeros.
        long end = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
        decoding.require(end <= channel.size(), "it is shorter than it says");
        Hdf5File found = new Hdf5File();
        found.search(file, "/");
        List<Dataset> datasets = found.choose(wanted, decoding.report());
        int rows = usualLength(datasets);
        List<TypedColumn> columns = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        List<String> uneven = new ArrayList<>();
        for (Dataset dataset : datasets) {
            if (dataset.getDimensions()[0] == rows) {
                new DatasetColumns(dataset, file, decoding).addTo(columns, unread);
            } else {
                uneven.add(Report.quote(dataset.getName()));
            }
        }
        decoding.report().noteUnread(unread);
        if (!uneven.isEmpty()) {
            decoding.report()
                    .note("Datasets that do not have " + rows + " rows are not read: " + String.join(", ", uneven)
                            + ".");
        }
        return new TypedRows(columns, rows, channel, decoding);
    }

    private void search(Group group, String path) {
        if (!visited.add(group.getAddress())) {
            return;
        }
        if (group.getAttributes().containsKey("pandas_type")) {
            sawPandas = true;
            return;
        }
        List<Node> children = group.getChildren().values().stream()
                .filter(child -> !child.isLink() && !child.getName().endsWith("__table_column_meta__"))
                .toList();
        List<Dataset> columns = new ArrayList<>();
        tables.put(path, columns);
        for (Node child : children) {
            String childPath = (path.equals("/") ? path : path + "/") + child.getName();
            if (child instanceof Group inner) {
                search(inner, childPath);
            } else if (child instanceof Dataset dataset && dataset.getDimensions().length > 0) {
                if (dataset.isCompound()) {
                    tables.put(childPath, List.of(dataset));
                } else {
                    columns.add(dataset);
                }
            }
        }
        if (!formTable(columns)) {
            tables.remove(path);
        }
    }

    private static boolean formTable(List<Dataset> datasets) {
        int rows = usualLength(datasets);
        return datasets.stream()
                        .map(Dataset::getDimensions)
                        .filter(size -> size[0] == rows)
                        .mapToLong(size -> size.length == 2 ? size[1] : 1)
                        .sum()
                > 1;
    }

    /** Returns the commonest number of rows, and the largest of those that tie. */
    private static int usualLength(List<Dataset> datasets) {
        return datasets.stream()
                .collect(Collectors.groupingBy(dataset -> dataset.getDimensions()[0], Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private List<Dataset> choose(@Nullable String wanted, Report report) {
        if (tables.isEmpty()) {
            throw report.refusal(
                    sawPandas
                            ? "the HDF5 file is in pandas' own layout; save the frame with to_parquet() or to_csv()"
                            : "the HDF5 file has no table: neither a compound dataset, nor a group of datasets of one length");
        }
        List<String> paths = List.copyOf(tables.keySet());
        int index = 0;
        if (wanted == null) {
            Choice.noteTaken(paths, index, "table", report);
        } else {
            String path = "/" + wanted.replaceAll("^/|/$", "");
            index = Choice.named(paths, paths.contains(path) ? path : wanted, "table", report);
        }
        return Objects.requireNonNull(tables.get(paths.get(index)));
    }
}

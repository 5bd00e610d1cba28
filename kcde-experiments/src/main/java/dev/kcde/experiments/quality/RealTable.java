package dev.kcde.experiments.quality;

import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Peer;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A table from one of R's packages: a row of the manifest that {@code export_tables.R} writes.
 *
 * @param x the predictors' names, with spaces between
 * @param group the column for {@code --group}, or empty
 * @param time the column for {@code --time}, or empty
 * @param heldOut which rows a split tests on
 */
record RealTable(
        String name,
        String kind,
        String y,
        String x,
        String group,
        String time,
        int splits,
        String heldOut,
        String credit)
        implements Source {
    static final String FILE = "tables.csv";
    static final Comparator<RealTable> KEY =
            Comparator.comparing(RealTable::kind).thenComparing(RealTable::name);

    /** The name that chooses every table. */
    static final String ALL = "tables";

    private static final Duration EXPORT_LIMIT = Duration.ofMinutes(10);

    /** Has R write the tables into a folder, and returns those that it has. */
    static List<RealTable> export(Bench bench, Path folder) throws IOException {
        Peer r = Peer.r(bench.scripts(), "export_tables.R", "datasets");
        if (!r.isPresent()) {
            bench.notes().accept("skipped the real tables: " + r.absence());
            return List.of();
        }
        Child child = r.run(EXPORT_LIMIT, folder);
        if (!child.succeeded()) {
            throw new IOException("the export of R's tables " + child.failure());
        }
        child.values("skipped").forEach(reason -> bench.notes().accept("skipped " + reason));
        return ResultFile.read(folder.resolve("manifest.csv"), RealTable.class);
    }

    @Override
    public String id() {
        return name;
    }

    @Override
    public List<String> names() {
        return List.of(ALL, kind, name);
    }

    @Override
    public List<String> methods() {
        List<String> methods = new ArrayList<>(List.of(Methods.AUTO));
        if (hasFlag()) {
            methods.add(Contenders.TOLD);
        }
        if (!kind.equals("blanks")) {
            methods.add(Methods.ADAPTIVE);
        }
        methods.addAll(QuantilePeer.NAMES);
        return methods;
    }

    /** Returns whether its rows depend on each other in a way that a flag can state. */
    boolean hasFlag() {
        return !(group.isEmpty() && time.isEmpty());
    }

    /** Returns whether it has none of the traits that the other kinds stand for. */
    boolean isOrdinary() {
        return kind.equals("ordinary");
    }

    String flag() {
        return hasFlag() ? group.isEmpty() ? "--time " + time : "--group " + group : "";
    }
}

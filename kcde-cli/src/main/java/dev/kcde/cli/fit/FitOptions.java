package dev.kcde.cli.fit;

import dev.kcde.Estimator;
import dev.kcde.JointSample;
import dev.kcde.Method;
import dev.kcde.Sample;
import dev.kcde.cli.format.Json;
import dev.kcde.cli.options.ColumnOptions;
import dev.kcde.cli.options.SeedOption;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** What {@code fit} and {@code validate} share: which columns to read, and how to fit them. */
public final class FitOptions {
    @Mixin
    private ColumnOptions columns;

    @Mixin
    private RoleOptions roles;

    @Mixin
    private EstimatorOptions estimator;

    @Mixin
    private SeedOption seed;

    @Mixin
    private ThreadsOption threads;

    /** Refuses flags that contradict each other, so that a user need not wait for a large table to be read. */
    public void check() {
        estimator.check();
        threads.value();
    }

    /**
     * The rows that were read.
     *
     * @param joint the same rows, if they have several responses
     */
    public record Table(LoadedSample loaded, @Nullable JointSample joint) {
        /** The rows with their x columns and first response. */
        public Sample first() {
            return joint == null ? loaded.sample() : joint.marginal(0);
        }
    }

    /** Reads the rows that the method can use, and says how. */
    public Table read(TableReader reader, Terminal terminal) throws IOException {
        List<String> responses = columns.responses(reader);
        ColumnChoice choice = roles.addTo(columns.choice(responses), estimator.wantsLevels() ? responses : List.of());
        LoadedSample loaded = reader.readSample(estimator.method() == Method.AUTO ? choice.keepGaps() : choice);
        Table table = new Table(loaded, responses.size() == 1 ? null : JointSample.of(loaded.sample(), responses));
        columns.explain(loaded, table.first().columns(), terminal);
        return table;
    }

    public Estimator estimator(Table table) {
        JointSample joint = table.joint();
        return estimator
                .estimator(
                        table.first(), joint == null ? 1 : joint.responseNames().size())
                .seed(seed())
                .threads(threads());
    }

    public long seed() {
        return seed.value();
    }

    public int threads() {
        return threads.value();
    }

    Json withSearchCost(Json json) {
        return estimator.search().withCost(json);
    }
}

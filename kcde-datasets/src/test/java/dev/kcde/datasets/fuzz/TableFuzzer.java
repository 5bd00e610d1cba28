package dev.kcde.datasets.fuzz;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.DecimalMark;
import dev.kcde.datasets.table.InputRows;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.QueryRow;
import dev.kcde.datasets.table.QueryRows;
import dev.kcde.datasets.table.ReadOptions;
import dev.kcde.datasets.table.Separator;
import dev.kcde.datasets.table.TableReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * A target for Jazzer, which {@code .ci/fuzz} runs. Any bytes must be read or refused, and a table that is read as a
 * sample must give the same rows as queries.
 */
public final class TableFuzzer {
    private static final ReadOptions AUTO = ReadOptions.defaults();
    private static final List<ReadOptions> OPTIONS = List.of(
            AUTO,
            AUTO,
            AUTO.header(true),
            AUTO.header(false),
            AUTO.skipLines(1).comment("none"),
            AUTO.separator(Separator.SPACE).dayFirst(true),
            AUTO.decimal(DecimalMark.COMMA).missing(List.of("-9", "x")));

    private TableFuzzer() {}

    /** The length picks the options and the columns, so that a seed is a plain file. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        ReadOptions options = OPTIONS.get(bytes.length % OPTIONS.size());
        LoadedSample loaded;
        try (TableReader table = open(bytes, options)) {
            ColumnChoice choice = ColumnChoice.y(table.names().get(table.names().size() - 1));
            loaded = table.readSample(
                    switch (bytes.length % 3) {
                        case 0 -> choice;
                        case 1 -> choice.keepGaps().group("1");
                        default -> choice.keepGaps().x(List.of("1"));
                    });
        } catch (InvalidInputException refusal) {
            return;
        }
        try (TableReader table = open(bytes, options)) {
            Sample sample = loaded.sample();
            // Only a model tells queries that y is categorical.
            if (!sample.response().isCategorical()) {
                compare(loaded, table.queries(sample.columns(), sample.yName(), List.of("1")));
            }
        } catch (InvalidInputException refusal) {
            // Without a model, the order of day and month is not remembered.
            if (!refusal.getMessage().contains("dayFirst")) {
                throw refusal;
            }
        }
    }

    private static TableReader open(byte[] bytes, ReadOptions options) throws IOException {
        return TableReader.open(new ByteArrayInputStream(bytes), "fuzzed", options);
    }

    private static void compare(LoadedSample loaded, QueryRows queries) throws IOException {
        Sample sample = loaded.sample();
        int count = 0;
        for (QueryRow query = queries.next(); query != null; query = queries.next()) {
            int row = loaded.inputRows().sampleRow(count++);
            // Adding 0 makes -0.0 the 0.0 that a sample holds.
            double[] x = Arrays.stream(query.x()).map(value -> value + 0.0).toArray();
            if (row != InputRows.DROPPED && (query.y() != sample.y(row) || !Arrays.equals(x, sample.x(row)))) {
                throw new AssertionError("row " + count + " is " + Arrays.toString(x) + " as a query, but "
                        + Arrays.toString(sample.x(row)) + " in " + sample);
            }
        }
        if (count != loaded.inputRows().count()) {
            throw new AssertionError(count + " queries, but " + loaded.inputRows());
        }
    }
}

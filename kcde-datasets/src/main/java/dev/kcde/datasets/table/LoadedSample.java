package dev.kcde.datasets.table;

import dev.kcde.Sample;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A sample, with an account of how it came from a table.
 *
 * @param sample the usable rows, in the table's order
 * @param droppedRows how many rows lack a value in a chosen column
 * @param missingByColumn the dropped rows, each counted under the first column that it lacks: y, then x, then weights,
 *     group and time
 * @param notes sentences for the user on how the table was read and which columns were left out
 * @param inputRows which of the table's rows are in the sample
 */
public record LoadedSample(
        Sample sample, long droppedRows, Map<String, Long> missingByColumn, List<String> notes, InputRows inputRows) {
    /** Copies the collections, keeping their order. */
    public LoadedSample {
        missingByColumn = Collections.unmodifiableMap(new LinkedHashMap<>(missingByColumn));
        notes = List.copyOf(notes);
    }

    /** Makes an account in which the sample's rows are the table's first, and the dropped rows its last. */
    public LoadedSample(Sample sample, long droppedRows, Map<String, Long> missingByColumn, List<String> notes) {
        this(sample, droppedRows, missingByColumn, notes, lastDropped(sample.size(), droppedRows));
    }

    private static InputRows lastDropped(int kept, long dropped) {
        int count = Math.toIntExact(kept + dropped);
        return new InputRows(count, IntStream.range(kept, count));
    }
}

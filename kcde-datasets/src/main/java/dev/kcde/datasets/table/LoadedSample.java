package dev.kcde.datasets.table;

import dev.kcde.Sample;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sample, with an account of how it came from a table.
 *
 * @param sample the complete rows, in the table's order
 * @param droppedRows how many rows lack a value in a chosen column
 * @param missingByColumn the dropped rows, each counted under the first column that it lacks: y, then x, then weights
 * @param notes sentences for the user on how the table was read and which columns were left out
 */
public record LoadedSample(Sample sample, long droppedRows, Map<String, Long> missingByColumn, List<String> notes) {
    /** Copies the collections, keeping their order. */
    public LoadedSample {
        missingByColumn = Collections.unmodifiableMap(new LinkedHashMap<>(missingByColumn));
        notes = List.copyOf(notes);
    }
}

package dev.kcde.datasets.table;

import java.util.List;

/**
 * All that is needed to read the rows of a text table.
 *
 * @param firstLine the line on which the rows start
 * @param mostCells how many cells a row may have, counting empty ones after the last column
 * @param sample the first rows, from which the decimal mark is told
 */
record Layout(
        Dialect dialect,
        List<String> names,
        List<RowSource.Type> types,
        long firstLine,
        int mostCells,
        boolean hasRowNames,
        List<HeadRow> sample) {

    /** Returns the layout of a format that declares its columns. */
    static Layout declared(Dialect dialect, List<String> names, List<RowSource.Type> types, long firstLine) {
        return new Layout(dialect, names, types, firstLine, names.size(), false, List.of());
    }
}

package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.RowSource;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * All that is needed to read the rows of a text table.
 *
 * @param firstLine the line on which the rows start
 * @param mostCells how many cells a row may have, counting empty ones after the last column
 * @param sample the first rows, from which the decimal mark is told
 * @param declaredText whether the header makes a cell of a column text, even if it reads {@code NA}
 */
public record TextLayout(
        Dialect dialect,
        List<String> names,
        List<RowSource.Type> types,
        long firstLine,
        int mostCells,
        boolean hasRowNames,
        List<HeadRow> sample,
        BiPredicate<Integer, String> declaredText) {

    /** Returns the layout of a format that declares its columns. */
    public static TextLayout declared(
            Dialect dialect,
            List<String> names,
            List<RowSource.Type> types,
            long firstLine,
            BiPredicate<Integer, String> declaredText) {
        return new TextLayout(dialect, names, types, firstLine, names.size(), false, List.of(), declaredText);
    }
}

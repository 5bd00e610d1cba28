package dev.kcde.internal.codec;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.io.FieldWriter;
import dev.kcde.internal.mixture.Bounds;
import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;

/** Writes fields, parts and rows. */
public final class PartWriter extends FieldWriter {
    private final IdentityHashMap<double[], Integer> columns = new IdentityHashMap<>();

    public PartWriter(OutputStream out, int formatVersion) throws IOException {
        super(out, formatVersion);
    }

    public void part(Part part) throws IOException {
        text(part.codec().tag());
        count(part.codec().version());
        part.write(this);
    }

    /** A column that earlier rows share, as the same array, is not written again. */
    public void rows(Rows rows) throws IOException {
        column(rows.y());
        double[] weights = rows.weights();
        flag(weights != null);
        if (weights != null) {
            column(weights);
        }
        integers(IntStream.range(0, rows.columns())
                .map(c -> rows.ordered()[c] ? 2 : rows.categorical()[c] ? 1 : 0)
                .toArray());
        for (double[] values : rows.x()) {
            column(values);
        }
    }

    public void bounds(Bounds bounds) throws IOException {
        number(bounds.lower());
        number(bounds.upper());
    }

    private void column(double[] values) throws IOException {
        Integer earlier = columns.putIfAbsent(values, columns.size());
        integer(earlier == null ? -1 : earlier);
        if (earlier == null) {
            numbers(values);
        }
    }
}

package dev.kcde.internal.codec;

import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.io.FieldReader;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads what {@link PartWriter} wrote, and trusts none of it. */
public final class PartReader extends FieldReader {
    private static final int MOST_DEPTH = 32;

    /** A date with gaps becomes nine columns. */
    private static final int MOST_COLUMNS = 10 * Observations.MAX_COLUMNS;

    /** Each use of a column may build as much again, so a small file must not use one without end. */
    private static final int MOST_USES = 32;

    private final List<Codec> codecs;
    private final List<double[]> columns = new ArrayList<>();
    private long valuesLeft = MOST_USES * remaining() / Double.BYTES;
    private int depth;

    public PartReader(InputStream in, int newestVersion, List<Codec> codecs) throws IOException {
        super(in, newestVersion);
        this.codecs = codecs;
    }

    /** For a part that rebuilds something large. */
    public Workers workers() {
        return new Workers(Workers.allCores());
    }

    public <T> T part(Class<T> type) {
        String tag = text();
        int version = count();
        Codec codec = codecs.stream()
                .filter(known -> known.tag().equals(tag))
                .findFirst()
                .orElseThrow(() -> newer("the stage", tag));
        if (version > codec.version()) {
            throw newer("version " + version + " of the stage", tag);
        }
        require(version >= 1, "a stage has version 0");
        require(++depth <= MOST_DEPTH, "its stages are nested too deeply");
        Part part = codec.reader().read(this, version);
        depth--;
        require(type.isInstance(part), "the stage '" + tag + "' is out of place");
        return type.cast(part);
    }

    /** A constant that was written as the text of its name. One that is unknown comes from a newer version. */
    public <E extends Enum<E>> E constant(Class<E> type) {
        String name = text();
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .orElseThrow(() -> newer("the " + type.getSimpleName().toLowerCase(Locale.ROOT), name));
    }

    private static Refusal newer(String what, String name) {
        require(name.matches("[\\w.-]{1,64}"), "a name in it is garbled");
        return new Refusal("holds " + what + " '" + name + "', which is newer than this KCDE reads; upgrade KCDE");
    }

    /** Numbers that must all be finite, and as many as given. */
    public double[] finite(int length) {
        return finite(numbers(), length);
    }

    public static double[] finite(double[] values, int length) {
        require(
                values.length == length && Arrays.stream(values).allMatch(Double::isFinite),
                "a field should be " + length + " finite numbers");
        return values;
    }

    public Bounds bounds() {
        Bounds bounds = new Bounds(number(), number());
        require(bounds.lower() < bounds.upper(), "its bounds are out of order");
        return bounds;
    }

    /** At least one row, with positive weights and no gap. */
    public Rows rows() {
        Rows rows = rowsWithGaps();
        require(
                Arrays.stream(rows.x()).allMatch(column -> Statistics.present(column).length == column.length),
                "a value is NaN");
        return rows;
    }

    public Rows rowsWithGaps() {
        double[] y = column();
        double[] weights = flag() ? column() : null;
        int[] kinds = integers();
        boolean[] categorical = new boolean[kinds.length];
        boolean[] ordered = new boolean[kinds.length];
        double[][] x = new double[kinds.length][];
        for (int c = 0; c < x.length; c++) {
            categorical[c] = kinds[c] != 0;
            ordered[c] = kinds[c] == 2;
            x[c] = column();
        }
        return checked(new Rows(x, categorical, y, weights).withOrder(ordered));
    }

    /** Refuses rows that no sample could have held. */
    public static Rows checked(Rows rows) {
        double[] weights = rows.weights();
        require(
                rows.size() > 0 && rows.columns() > 0 && rows.columns() <= MOST_COLUMNS,
                "it has no rows, or too many columns");
        require(
                isColumn(rows.y(), rows.size(), false)
                        && Arrays.stream(rows.x()).allMatch(column -> isColumn(column, rows.size(), true)),
                "a column has the wrong length or a value out of range");
        require(
                weights == null || (isColumn(weights, rows.size(), false) && Statistics.min(weights) > 0),
                "a weight is not positive");
        return rows;
    }

    private static boolean isColumn(double[] values, int length, boolean gaps) {
        for (double value : values) {
            if (Double.isNaN(value) ? !gaps : Math.abs(value) > Observations.MAX_MAGNITUDE) {
                return false;
            }
        }
        return values.length == length;
    }

    private double[] column() {
        int earlier = integer();
        require(earlier >= -1 && earlier < columns.size(), "it refers to a column that it lacks");
        if (earlier < 0) {
            columns.add(numbers());
        }
        double[] values = columns.get(earlier < 0 ? columns.size() - 1 : earlier);
        valuesLeft -= values.length;
        require(valuesLeft >= 0, "it uses its columns too often");
        return values;
    }
}

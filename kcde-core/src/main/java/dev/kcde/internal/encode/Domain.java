package dev.kcde.internal.encode;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The x values that a model's training rows can speak for, column by column. Immutable. */
public final class Domain {
    /** A query may pass a column's range by this share of it before it counts as extrapolated. */
    private static final double RANGE_MARGIN = 0.05;

    /** A numeric column's ends, or the codes that occur in a categorical one, in rising order. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Range(double low, double high, int[] levels) {
        boolean covers(double value) {
            if (levels.length > 0) {
                return value == Math.rint(value) && Arrays.binarySearch(levels, (int) value) >= 0;
            }
            double margin = RANGE_MARGIN * (high - low);
            return value >= low - margin && value <= high + margin;
        }
    }

    private final List<Range> ranges;

    private Domain(List<Range> ranges) {
        this.ranges = ranges;
    }

    public static Domain of(Observations observations) {
        List<Range> ranges = new ArrayList<>();
        for (Variable variable : observations.variables()) {
            double[] values = Statistics.present(observations.rows().x()[ranges.size()]);
            BitSet levels = new BitSet();
            for (int row = 0; variable.isCategorical() && row < values.length; row++) {
                levels.set((int) values[row]);
            }
            if (values.length == 0) {
                ranges.add(new Range(1, 0, new int[0]));
            } else if (variable.isCyclic()) {
                ranges.add(new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, new int[0]));
            } else {
                ranges.add(new Range(
                        Statistics.min(values),
                        Statistics.max(values),
                        levels.stream().toArray()));
            }
        }
        return new Domain(ranges);
    }

    int columns() {
        return ranges.size();
    }

    boolean covers(double[] x) {
        for (int c = 0; c < x.length; c++) {
            if (!Double.isNaN(x[c]) && !ranges.get(c).covers(x[c])) {
                return false;
            }
        }
        return true;
    }

    void write(PartWriter out) throws IOException {
        out.count(ranges.size());
        for (Range range : ranges) {
            out.number(range.low());
            out.number(range.high());
            out.integers(range.levels());
        }
    }

    static Domain read(PartReader in) {
        return new Domain(in.list(() -> new Range(in.number(), in.number(), in.integers())));
    }
}

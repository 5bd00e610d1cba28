package dev.kcde;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.model.Smoother;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Which columns a model uses, and which x values its training rows can speak for. */
final class Domain {
    /** A query may pass a column's range by this share of it before it counts as extrapolated. */
    private static final double RANGE_MARGIN = 0.05;

    private final int[] active;
    private final double[] lows;
    private final double[] highs;
    private final List<BitSet> levels = new ArrayList<>();
    private final boolean[] categorical;
    private final double reach;

    /** {@code reach} is a distance to the nearest row that is still ordinary, in the smoother's metric. */
    Domain(Rows rows, double reach) {
        this.active = activeColumns(rows);
        this.reach = reach;
        categorical = rows.categorical();
        lows = Arrays.stream(rows.x()).mapToDouble(Statistics::min).toArray();
        highs = Arrays.stream(rows.x()).mapToDouble(Statistics::max).toArray();
        for (int c = 0; c < rows.columns(); c++) {
            BitSet seen = new BitSet();
            for (int row = 0; categorical[c] && row < rows.size(); row++) {
                seen.set((int) rows.x()[c][row]);
            }
            levels.add(seen);
        }
    }

    /** The columns that vary, the numeric ones first, as the smoothers take them. */
    static int[] activeColumns(Rows rows) {
        int[] varying = IntStream.range(0, rows.columns())
                .filter(c -> varies(rows.x()[c]))
                .toArray();
        return IntStream.concat(
                        Arrays.stream(varying).filter(c -> !rows.categorical()[c]),
                        Arrays.stream(varying).filter(c -> rows.categorical()[c]))
                .toArray();
    }

    static boolean varies(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return true;
            }
        }
        return false;
    }

    double reach() {
        return reach;
    }

    double[] activeValues(double[] x) {
        return Rows.gather(x, active);
    }

    boolean covers(double[] x, Smoother.Answer answer) {
        for (int c = 0; c < x.length; c++) {
            double margin = RANGE_MARGIN * (highs[c] - lows[c]);
            boolean known = categorical[c]
                    ? x[c] >= 0 && x[c] == Math.rint(x[c]) && levels.get(c).get((int) x[c])
                    : margin == 0 || (x[c] >= lows[c] - margin && x[c] <= highs[c] + margin);
            if (!known) {
                return false;
            }
        }
        return answer.hasNeighbours() && answer.nearest() <= reach;
    }
}

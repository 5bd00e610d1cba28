package dev.kcde.internal.auto;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.mixture.LogScale;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.util.List;

/** Each numeric column on a scale that evens out its skew, and then drawn in logarithmically beyond three SDs. */
public record ColumnScaling(List<LogScale> scales) {
    private static final double LINEAR_SDS = 3;

    public double[] apply(double[] x) {
        double[] scaled = x.clone();
        for (int c = 0; c < scales.size(); c++) {
            scaled[c] = apply(scales.get(c), x[c]);
        }
        return scaled;
    }

    private static double apply(LogScale scale, double value) {
        double t = scale.apply(value) / LINEAR_SDS;
        double size = Math.min(Math.abs(t), 1e30);
        return Math.copySign(LINEAR_SDS * Math.log(size + Math.sqrt(size * size + 1)), t);
    }

    public Rows apply(Rows rows, Workers workers) {
        double[][] x = rows.x().clone();
        workers.run(scales.size(), c -> {
            x[c] = x[c].clone();
            for (int row = 0; row < x[c].length; row++) {
                x[c][row] = apply(scales.get(c), x[c][row]);
            }
        });
        return new Rows(x, rows.categorical(), rows.y(), rows.weights());
    }

    void write(PartWriter out) throws IOException {
        out.count(scales.size());
        for (LogScale scale : scales) {
            out.numbers(scale.values());
        }
    }

    static ColumnScaling read(PartReader in) {
        return new ColumnScaling(in.list(() -> LogScale.of(in.finite(LogScale.VALUES))));
    }
}

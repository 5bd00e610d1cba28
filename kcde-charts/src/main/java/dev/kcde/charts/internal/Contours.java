package dev.kcde.charts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The lines along which a grid of values crosses a level, by marching squares. */
public final class Contours {
    /** The corners of a square, anticlockwise. */
    private static final int[] ACROSS = {0, 1, 1, 0};

    private static final int[] UP = {0, 0, 1, 1};

    private Contours() {}

    /** Returns x and y of the segments, with NaN between them; {@code values[i][j]} stands at {@code x[i]} and {@code y[j]}. */
    public static double[][] of(double[] x, double[] y, double[][] values, double level) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (int i = 0; i + 1 < x.length; i++) {
            for (int j = 0; j + 1 < y.length; j++) {
                List<double[]> crossings = new ArrayList<>();
                for (int from = 0; from < 4; from++) {
                    int to = (from + 1) % 4;
                    double a = values[i + ACROSS[from]][j + UP[from]];
                    double b = values[i + ACROSS[to]][j + UP[to]];
                    if ((a >= level) != (b >= level)) {
                        double share = (level - a) / (b - a);
                        crossings.add(new double[] {
                            between(x[i + ACROSS[from]], x[i + ACROSS[to]], share),
                            between(y[j + UP[from]], y[j + UP[to]], share)
                        });
                    }
                }
                for (int k = 0; k < crossings.size(); k += 2) {
                    xs.add(crossings.get(k)[0]).add(crossings.get(k + 1)[0]).add(Double.NaN);
                    ys.add(crossings.get(k)[1]).add(crossings.get(k + 1)[1]).add(Double.NaN);
                }
            }
        }
        return new double[][] {xs.build().toArray(), ys.build().toArray()};
    }

    private static double between(double from, double to, double share) {
        return from + share * (to - from);
    }
}

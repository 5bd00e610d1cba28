package dev.kcde.charts.internal;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Densities of y that stand upright along x, each swelling to the right of its own x, all on one scale. */
public final class Ridges {
    /** A curve this many times as tall as the median one is left to overshoot, so that the others stay readable. */
    private static final double TALL = 2.5;

    /** Tails below this share of a curve's peak are not outlined. */
    private static final double FLOOR = 0.004;

    private final double[] grid;
    private final double reach;
    private final List<Curve> curves = new ArrayList<>();
    private final List<Ribbon> ribbons = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Ribbon(String name, double x, double[] lower, double[] upper) {}

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Curve(String name, double x, double[] density, Color colour, double weight) {
        double peak() {
            return Arrays.stream(density).max().orElse(0);
        }
    }

    /** The densities are given at the grid's values of y; the tallest reaches this far along x. */
    public Ridges(double[] grid, double reach) {
        this.grid = grid.clone();
        this.reach = reach;
    }

    public void add(double x, double[] density, boolean extrapolated) {
        curves.add(
                extrapolated
                        ? new Curve("far from the data", x, density, Style.FAINT, 1.1)
                        : new Curve("", x, density, Style.colour(0), 1.1));
    }

    public void addBold(String name, double x, double[] density) {
        curves.add(new Curve(name, x, density, Style.colour(1), 3));
    }

    /** Shades an error band around the curve at x. The curves are then left unfilled, so that shade means one thing. */
    public void addBand(String name, double x, double[] lower, double[] upper) {
        ribbons.add(new Ribbon(name, x, lower, upper));
    }

    /** Returns a line that looks like the bold curve. */
    public static Series bold(String name, double[] x, double[] y) {
        return Series.line(name, x, y).colour(Style.colour(1)).weight(3);
    }

    /** Returns the rows of data, as marks that do not compete with the curves. */
    public static Series data(String name, double[] x, double[] y) {
        return Series.specks(name, x, y).colour(Style.translucent(Style.INK, 0.4));
    }

    public Panel drawOn(Panel panel) {
        double[] peaks = curves.stream()
                .mapToDouble(Curve::peak)
                .filter(peak -> peak > 0)
                .sorted()
                .toArray();
        double scale =
                peaks.length == 0 ? 0 : reach / Math.min(peaks[peaks.length - 1], TALL * peaks[peaks.length / 2]);
        for (Ribbon ribbon : ribbons) {
            DoubleUnaryOperator place = density -> ribbon.x() + scale * density;
            panel.add(Series.between(
                            ribbon.name(),
                            Arrays.stream(ribbon.lower()).map(place).toArray(),
                            grid,
                            Arrays.stream(ribbon.upper()).map(place).toArray(),
                            grid)
                    .colour(Style.translucent(Style.colour(0), 0.28)));
        }
        curves.stream().sorted(Comparator.comparingDouble(Curve::weight)).forEach(curve -> draw(panel, curve, scale));
        return panel;
    }

    private void draw(Panel panel, Curve curve, double scale) {
        int last = grid.length - 1;
        double[] density = curve.density();
        double[] outline =
                Arrays.stream(density).map(value -> curve.x() + scale * value).toArray();
        if (ribbons.isEmpty()) {
            panel.add(Series.area("", closed(outline, curve.x(), curve.x()), closed(grid, grid[last], grid[0]))
                    .colour(Style.translucent(curve.colour(), 0.18)));
        }
        double floor = FLOOR * curve.peak();
        for (int i = 0; i < last && density[i + 1] <= floor && density[i] <= floor; i++) {
            outline[i] = Double.NaN;
        }
        for (int i = last; i > 0 && density[i - 1] <= floor && density[i] <= floor; i--) {
            outline[i] = Double.NaN;
        }
        panel.add(
                Series.line(curve.name(), outline, grid).colour(curve.colour()).weight(curve.weight()));
    }

    private static double[] closed(double[] values, double... corners) {
        return DoubleStream.concat(Arrays.stream(values), Arrays.stream(corners))
                .toArray();
    }
}

package dev.kcde.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Points and how to draw them. A series with a name is in the figure's legend, and series of one name share a colour
 * in all panels. A point that is not finite is left out, and breaks a line. Setters change this series and return it.
 */
public final class Series {
    enum Kind {
        LINE,
        CONNECTED,
        DOTS,
        SPECKS,
        AREA,
        BARS
    }

    final Kind kind;
    final String name;
    final double[] x;
    final double[] y;
    double[] errors;
    List<String> labels = List.of();
    boolean dashed;
    double weight = 1.6;
    int speckSize = 3;

    @Nullable
    Color colour;

    private Series(Kind kind, String name, double[] x, double[] y) {
        this.kind = kind;
        this.name = name;
        this.x = x.clone();
        this.y = y.clone();
        this.errors = new double[x.length];
        requireOneEach(y.length);
    }

    /** Returns a curve without markers. */
    public static Series line(String name, double[] x, double[] y) {
        return new Series(Kind.LINE, name, x, y);
    }

    /** Returns markers joined by lines. */
    public static Series connected(String name, double[] x, double[] y) {
        return new Series(Kind.CONNECTED, name, x, y);
    }

    /** Returns markers. On an axis of categories, a panel's series of dots stand side by side. */
    public static Series dots(String name, double[] x, double[] y) {
        return new Series(Kind.DOTS, name, x, y);
    }

    /** Returns small marks, for a cloud of data. */
    public static Series specks(String name, double[] x, double[] y) {
        return new Series(Kind.SPECKS, name, x, y);
    }

    /** Returns the filled polygon with these corners. */
    public static Series area(String name, double[] x, double[] y) {
        return new Series(Kind.AREA, name, x, y);
    }

    /** Returns the area between two curves that run the same way. */
    public static Series between(String name, double[] x1, double[] y1, double[] x2, double[] y2) {
        return area(name, thereAndBack(x1, x2), thereAndBack(y1, y2));
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        return IntStream.range(0, there.length + back.length)
                .mapToDouble(i -> i < there.length ? there[i] : back[there.length + back.length - 1 - i])
                .toArray();
    }

    /** Returns bars from 0, or from a logarithmic axis's end. One axis must be of categories, which group the bars. */
    public static Series bars(String name, double[] x, double[] y) {
        return new Series(Kind.BARS, name, x, y);
    }

    /** Returns 0, 1, 2, …: the positions of that many categories. */
    public static double[] positions(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    /** Adds error bars of these half-lengths: along y, or along x if y is an axis of categories. */
    public Series errors(double... halfLengths) {
        requireOneEach(halfLengths.length);
        errors = halfLengths.clone();
        return this;
    }

    /** Writes a text beside each point. */
    public Series labels(List<String> texts) {
        requireOneEach(texts.size());
        labels = List.copyOf(texts);
        return this;
    }

    public Series colour(Color value) {
        colour = value;
        return this;
    }

    /** Dashes the line; for few points only, since the pattern restarts at each. */
    public Series dashed() {
        dashed = true;
        return this;
    }

    /** Sets the line's width, in points. */
    public Series weight(double points) {
        weight = points;
        return this;
    }

    /** Sets the width of each speck, in points. */
    public Series speckSize(int points) {
        speckSize = points;
        return this;
    }

    BasicStroke stroke() {
        float width = (float) weight;
        return dashed
                ? new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0)
                : new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    boolean isGrouped() {
        return kind == Kind.DOTS || kind == Kind.BARS;
    }

    boolean hasMarkers() {
        return kind == Kind.DOTS || kind == Kind.CONNECTED;
    }

    boolean hasLine() {
        return kind == Kind.LINE || kind == Kind.CONNECTED;
    }

    private void requireOneEach(int count) {
        if (count != x.length) {
            throw new IllegalArgumentException(
                    "series '" + name + "' has " + x.length + " points, but was given " + count + " values");
        }
    }
}

package dev.kcde.internal.adaptive;

/** Where each learned number sits in the parameter vector. */
public final class ParameterLayout {
    /** A near local line and a wide one. */
    public static final int LINES = 2;

    public static final int WIDE = 1;

    /** The linear functions of the {@link Features}: each line's log width, and two logits. */
    public static final int HEADS = LINES + 2;

    public static final int GATE = LINES;
    public static final int BACKGROUND = LINES + 1;

    /** Each line's own parameters. */
    public static final int REACH = 0;

    public static final int REACH_BY_SPACING = 1;
    public static final int REACH_BY_RADIUS = 2;
    public static final int RIDGE = 3;
    public static final int RIDGE_BY_SPACING = 4;
    public static final int SHRINKAGE = 5;
    private static final int PER_LINE = 6;

    public final int columns;
    public final int numeric;

    /** For each numeric column, the squared offset below which rounding has hidden all detail; 0 if none has. */
    public final double[] roundingFloors;

    public ParameterLayout(int columns, double[] roundingFloors) {
        this.columns = columns;
        this.numeric = roundingFloors.length;
        this.roundingFloors = roundingFloors;
    }

    /** The log of a column's scale in the metric. */
    public int scale(int column) {
        return column;
    }

    /** The log of the ridge penalty on a column's slope. */
    public int ridge(int column) {
        return columns + column;
    }

    /** The slope toward which the ridge pulls. */
    public int trend(int column) {
        return 2 * columns + column;
    }

    public int line(int line, int parameter) {
        return 3 * columns + line * PER_LINE + parameter;
    }

    public int intercept(int head) {
        return line(LINES, 0) + head * (1 + Features.COUNT);
    }

    public int coefficient(int head, int feature) {
        return intercept(head) + 1 + feature;
    }

    /** How much of one scaled numeric column is mixed into another's coordinate. */
    public int mix(int into, int from) {
        return intercept(HEADS) + into * numeric + from;
    }

    public int size() {
        return mix(numeric, 0);
    }
}

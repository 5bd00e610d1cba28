package dev.kcde.internal.adaptive;

import java.util.Arrays;

/** Where each learned number sits in the parameter vector, where it starts, and how firmly it is held there. */
final class Layout {
    /** A near local line and a wide one. */
    static final int LINES = 2;

    static final int WIDE = 1;

    /** The linear functions of the {@link Features}: each line's log width, and two logits. */
    static final int HEADS = LINES + 2;

    static final int GATE = LINES;
    static final int BACKGROUND = LINES + 1;

    /** Each line's own parameters. */
    static final int REACH = 0;

    static final int REACH_BY_SPACING = 1;
    static final int REACH_BY_RADIUS = 2;
    static final int RIDGE = 3;
    static final int RIDGE_BY_SPACING = 4;
    static final int SHRINKAGE = 5;
    private static final int PER_LINE = 6;

    final int columns;
    final int numeric;

    /** For each numeric column, the squared offset below which rounding has hidden all detail; 0 if none has. */
    final double[] grains;

    Layout(int columns, double[] grains) {
        this.columns = columns;
        this.numeric = grains.length;
        this.grains = grains;
    }

    /** The log of a column's scale in the metric. */
    int scale(int column) {
        return column;
    }

    /** The log of the ridge penalty on a column's slope. */
    int ridge(int column) {
        return columns + column;
    }

    /** The slope toward which the ridge pulls. */
    int trend(int column) {
        return 2 * columns + column;
    }

    int line(int line, int parameter) {
        return 3 * columns + line * PER_LINE + parameter;
    }

    int intercept(int head) {
        return line(LINES, 0) + head * (1 + Features.COUNT);
    }

    int coefficient(int head, int feature) {
        return intercept(head) + 1 + feature;
    }

    /** How much of one scaled numeric column is mixed into another's coordinate. */
    int mix(int into, int from) {
        return intercept(HEADS) + into * numeric + from;
    }

    int size() {
        return mix(numeric, 0);
    }

    double[] start() {
        double[] start = new double[size()];
        for (int c = 0; c < columns; c++) {
            start[ridge(c)] = -1;
        }
        for (int line = 0; line < LINES; line++) {
            start[line(line, REACH)] = -0.2;
            start[line(line, SHRINKAGE)] = -0.5;
            start[intercept(line)] = -0.1;
        }
        start[intercept(GATE)] = -0.5;
        start[intercept(BACKGROUND)] = -5.5;
        return start;
    }

    /** The SD of each parameter's normal prior around its start. It matters on small data, and sets the step size. */
    double[] priorSds() {
        double[] sds = new double[size()];
        Arrays.fill(sds, 0.25);
        for (int c = 0; c < columns; c++) {
            sds[scale(c)] = 1.3;
            sds[ridge(c)] = 2;
            sds[trend(c)] = 0.3;
        }
        for (int line = 0; line < LINES; line++) {
            sds[line(line, REACH)] = 1.5;
            sds[line(line, RIDGE)] = 2;
            sds[line(line, SHRINKAGE)] = 1.5;
            sds[intercept(line)] = 0.7;
        }
        sds[intercept(GATE)] = 1;
        sds[intercept(BACKGROUND)] = 1.5;
        Arrays.fill(sds, mix(0, 0), sds.length, 0.1);
        return sds;
    }
}

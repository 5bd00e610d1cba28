package dev.kcde.internal.adaptive.train;

import dev.kcde.internal.adaptive.ParameterLayout;
import java.util.Arrays;

/** Where each parameter starts, and how firmly it is held there. */
final class Prior {
    private Prior() {}

    static double[] means(ParameterLayout layout) {
        double[] start = new double[layout.size()];
        for (int c = 0; c < layout.columns; c++) {
            start[layout.ridge(c)] = -1;
        }
        for (int line = 0; line < ParameterLayout.LINES; line++) {
            start[layout.line(line, ParameterLayout.REACH)] = -0.2;
            start[layout.line(line, ParameterLayout.SHRINKAGE)] = -0.5;
            start[layout.intercept(line)] = -0.1;
        }
        start[layout.intercept(ParameterLayout.GATE)] = -0.5;
        start[layout.intercept(ParameterLayout.BACKGROUND)] = -5.5;
        return start;
    }

    /** The SD of each parameter's normal prior around its start. It matters on small data, and sets the step size. */
    static double[] sds(ParameterLayout layout) {
        double[] sds = new double[layout.size()];
        Arrays.fill(sds, 0.25);
        for (int c = 0; c < layout.columns; c++) {
            sds[layout.scale(c)] = 1.3;
            sds[layout.ridge(c)] = 2;
            sds[layout.trend(c)] = 0.3;
        }
        for (int line = 0; line < ParameterLayout.LINES; line++) {
            sds[layout.line(line, ParameterLayout.REACH)] = 1.5;
            sds[layout.line(line, ParameterLayout.RIDGE)] = 2;
            sds[layout.line(line, ParameterLayout.SHRINKAGE)] = 1.5;
            sds[layout.intercept(line)] = 0.7;
        }
        sds[layout.intercept(ParameterLayout.GATE)] = 1;
        sds[layout.intercept(ParameterLayout.BACKGROUND)] = 1.5;
        Arrays.fill(sds, layout.mix(0, 0), sds.length, 0.1);
        return sds;
    }
}

package dev.kcde.internal.model;

import java.util.Arrays;
import java.util.Map;

/** Reads parameters that came from a file, and so cannot be trusted to be there or to make sense. */
public final class Stored {
    private Stored() {}

    public static double[] array(Map<String, double[]> parameters, String name, int length) {
        double[] values = parameters.get(name);
        if (values == null || values.length != length || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("'" + name + "' should be " + length + " finite numbers");
        }
        return values;
    }

    public static void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalArgumentException(what);
        }
    }
}

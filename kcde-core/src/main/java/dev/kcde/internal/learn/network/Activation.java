package dev.kcde.internal.learn.network;

/**
 * The hidden units' curve, z (1 + z / √(z² + 2)) / 2. It has the shape of GELU but needs no exponential, so the JIT
 * vectorises these plain loops by itself.
 */
final class Activation {
    private static final float SOFTNESS = 2f;

    private Activation() {}

    static void apply(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            float z = values[i];
            float inverse = 0.5f / (float) Math.sqrt(z * z + SOFTNESS);
            values[i] = z * (0.5f + z * inverse);
        }
    }

    /** As {@link #apply}, and keeps the curve's slopes. */
    static void applyWithSlopes(float[] values, float[] slopes) {
        for (int i = 0; i < values.length; i++) {
            slopes[i] = 0.5f / (float) Math.sqrt(values[i] * values[i] + SOFTNESS);
        }
        for (int i = 0; i < values.length; i++) {
            float z = values[i];
            float inverse = slopes[i];
            float lean = z * inverse;
            values[i] = z * (0.5f + lean);
            slopes[i] = 0.5f + lean + lean * (4 * SOFTNESS) * (inverse * inverse);
        }
    }
}

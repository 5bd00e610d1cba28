package dev.kcde.internal.learn.network;

/** An array of numbers that is trained by Adam with decoupled decay (AdamW), and its running average. */
final class Parameter {
    private static final float MOMENTUM = 0.9f;
    private static final float MEMORY = 0.97f;

    /** Keeps the moments of an idle number from becoming subnormal, which is slow, and their ratio defined. */
    private static final float TINY = 1e-15f;

    final float[] values;
    final float[] gradient;
    final float[] average;
    private final float[] mean;
    private final float[] square;
    private final double pace;
    private final double decay;

    /** Starts from {@code values}, which it keeps. {@code pace} is a factor on the learning rate. */
    Parameter(float[] values, double pace, double decay) {
        this.values = values;
        this.pace = pace;
        this.decay = decay;
        gradient = new float[values.length];
        average = values.clone();
        mean = new float[values.length];
        square = new float[values.length];
    }

    /** What undoes the moments' start from zero, at a step counted from 1. */
    static double correction(int step) {
        return Math.sqrt(1 - Math.pow(MEMORY, step)) / (1 - Math.pow(MOMENTUM, step));
    }

    /** Each loop is kept small enough for the JIT to vectorise. */
    void step(double rate, double correction) {
        blend(mean, gradient, 1 - MOMENTUM);
        blendSquares(square, gradient);
        descend((float) (1 - rate * decay), (float) (rate * pace * correction));
    }

    void updateAverage(float share) {
        blend(average, values, share);
    }

    private static void blend(float[] old, float[] fresh, float share) {
        float kept = 1 - share;
        for (int i = 0; i < old.length; i++) {
            old[i] = kept * old[i] + (share * fresh[i] + TINY);
        }
    }

    private static void blendSquares(float[] old, float[] fresh) {
        for (int i = 0; i < old.length; i++) {
            old[i] = MEMORY * old[i] + ((1 - MEMORY) * fresh[i] * fresh[i] + TINY);
        }
    }

    private void descend(float kept, float rate) {
        for (int i = 0; i < values.length; i++) {
            values[i] = kept * values[i] - rate * mean[i] / (float) Math.sqrt(square[i]);
        }
    }
}

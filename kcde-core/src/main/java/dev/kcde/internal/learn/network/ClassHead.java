package dev.kcde.internal.learn.network;

import java.util.Arrays;

/** The chance of each class, where y is the class's number from 0. The chances are positive and sum to 1. */
public record ClassHead(int classes) implements Head {
    @Override
    public int outputs() {
        return classes;
    }

    @Override
    public float[] start(double[] y) {
        double[] counts = new double[classes];
        Arrays.fill(counts, 0.5);
        for (double value : y) {
            counts[(int) value]++;
        }
        float[] raw = new float[classes];
        for (int c = 0; c < classes; c++) {
            raw[c] = (float) Math.log(counts[c] * classes / y.length);
        }
        return raw;
    }

    @Override
    public double loss(float[] raw, int at, double y, float[] gradient) {
        Softmax.apply(raw, at, classes, gradient);
        double chance = gradient[at + (int) y];
        gradient[at + (int) y] -= 1;
        return -Math.log(chance);
    }

    @Override
    public int answerLength(int networks) {
        return classes;
    }

    @Override
    public void addAnswer(float[] raw, int at, int network, int networks, double[] answer) {
        double share = 1 / (networks * Softmax.applyInPlace(raw, at, classes));
        for (int c = 0; c < classes; c++) {
            answer[c] += share * raw[at + c];
        }
    }
}

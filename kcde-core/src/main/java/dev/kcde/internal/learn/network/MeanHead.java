package dev.kcde.internal.learn.network;

/** The centre of a standardised y, under a squared loss that turns linear far out (pseudo-Huber). One number. */
public record MeanHead() implements Head {
    /** The error at which the loss bends. */
    private static final double BEND = 0.25;

    @Override
    public int outputs() {
        return 1;
    }

    @Override
    public float[] start(double[] y) {
        return new float[1];
    }

    @Override
    public double loss(float[] raw, int at, double y, float[] gradient) {
        double error = raw[at] - y;
        double root = Math.sqrt(1 + error * error / (BEND * BEND));
        gradient[at] = (float) (error / root);
        return BEND * BEND * (root - 1);
    }

    @Override
    public int answerLength(int networks) {
        return 1;
    }

    @Override
    public void addAnswer(float[] raw, int at, int network, int networks, double[] answer) {
        answer[0] += (double) raw[at] / networks;
    }
}

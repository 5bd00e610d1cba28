package dev.kcde.internal.learn.network;

/** Fitted networks, and what they said of the rows that they did not see. */
public final class NetworkFit {
    private final NetworkModel model;
    private final double[][] outOfFold;

    NetworkFit(NetworkModel model, double[][] outOfFold) {
        this.model = model;
        this.outOfFold = outOfFold;
    }

    public NetworkModel model() {
        return model;
    }

    /** For each row, the answer of its fold's networks, as the head describes it; empty for a row in no fold. */
    public double[][] outOfFold() {
        return outOfFold;
    }
}

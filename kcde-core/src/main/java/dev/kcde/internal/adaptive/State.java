package dev.kcde.internal.adaptive;

/** One setting of everything that is learned. Nobody writes to the array once it is here. */
public final class State {
    public final double[] parameters;
    public final Features features;
    public final Response response;
    public final int neighbours;

    public State(double[] parameters, Features features, Response response, int neighbours) {
        this.parameters = parameters;
        this.features = features;
        this.response = response;
        this.neighbours = neighbours;
    }
}

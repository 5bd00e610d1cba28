package dev.kcde.internal.adaptive;

/** One setting of everything that is learned. Nobody writes to the array once it is here. */
final class State {
    final double[] parameters;
    final Features features;
    final Response response;
    final int neighbours;

    State(double[] parameters, Features features, Response response, int neighbours) {
        this.parameters = parameters;
        this.features = features;
        this.response = response;
        this.neighbours = neighbours;
    }
}

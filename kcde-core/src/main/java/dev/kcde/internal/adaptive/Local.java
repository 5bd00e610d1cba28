package dev.kcde.internal.adaptive;

import dev.kcde.internal.mixture.Blend;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Shape;
import dev.kcde.internal.mixture.StudentT;
import java.util.Arrays;

/** The estimator worked out at one query: two lines, and the widths and shares of their kernels. One thread's. */
final class Local {
    /** Keeps the log of a residual variance finite where a line fits exactly. */
    private static final double LEAST_VARIANCE = 1e-7;

    /** Taken off every weight, so that rows which could not show above the background drop out without a jump. */
    private static final double NEGLIGIBLE = 1e-9;

    final Layout layout;
    final Neighbourhood near;
    final LocalLine[] lines = new LocalLine[Layout.LINES];
    final double[] features = new double[Features.COUNT];
    final double[] byFeatures = new double[Features.COUNT];

    /** Each line's residual variance, with its floor. */
    final double[] variances = new double[Layout.LINES];

    final double[] widths = new double[Layout.LINES];

    /** The factor on each line's residuals, which takes back some of the variance that the kernels add. */
    final double[] shrinkages = new double[Layout.LINES];

    /** The first line's share of what the background leaves, and the background's share. */
    double gate;

    double background;

    private final double[] standard = new double[Features.COUNT];
    private State state;

    Local(Layout layout, State state) {
        this.layout = layout;
        this.state = state;
        near = new Neighbourhood(layout.columns);
        Arrays.setAll(lines, line -> new LocalLine(layout, line));
    }

    void fit(Index index, State newState, double[] x, int excludedPosition) {
        state = newState;
        near.gather(index, x, state.neighbours, excludedPosition);
        near.describe(features);
        standardise(0, Features.VARIANCE);
        double floor = state.response.leastWidth();
        for (int line = Layout.WIDE; line >= 0; line--) {
            lines[line].fit(near, state.parameters, features, standard);
            // A line through a few rows fits them too well, so the near one borrows a row's worth of the wide one's
            // noise.
            variances[line] = lines[line].variance
                    + floor * floor
                    + LEAST_VARIANCE
                    + (line == Layout.WIDE ? 0 : lines[line].concentration * variances[Layout.WIDE]);
            features[Features.VARIANCE + line] = Math.log(variances[line]);
            features[Features.CONCENTRATION + line] = Math.log(lines[line].concentration);
        }
        standardise(Features.VARIANCE, Features.COUNT);

        for (int line = 0; line < Layout.LINES; line++) {
            double squaredWidth =
                    floor * floor + Math.exp(2 * head(line)) * Math.sqrt(variances[line] * variances[Layout.WIDE]);
            widths[line] = Math.sqrt(squaredWidth);
            shrinkages[line] = 1
                    / Math.sqrt(1
                            + Math.exp(parameter(layout.line(line, Layout.SHRINKAGE)))
                                    * squaredWidth
                                    / variances[line]);
        }
        gate = logistic(head(Layout.GATE));
        double least = state.response.leastBackground();
        background = least + (1 - least) * logistic(head(Layout.BACKGROUND));
    }

    Response response() {
        return state.response;
    }

    double parameter(int at) {
        return state.parameters[at];
    }

    double share(int line) {
        return (1 - background) * (line == 0 ? gate : 1 - gate);
    }

    /** The density in the data's units, before any bounds. */
    Density density(double yOrigin, double yUnit) {
        Density[] parts = new Density[Layout.LINES + 1];
        double[] shares = new double[parts.length];
        for (int k = 0; k < Layout.LINES; k++) {
            LocalLine line = lines[k];
            double[] centres = line.residuals;
            double[] weights = line.weights;
            double origin = yOrigin + yUnit * line.centre;
            double stretch = yUnit * shrinkages[k];
            for (int i = 0; i < near.count; i++) {
                centres[i] = origin + stretch * centres[i];
                weights[i] -= NEGLIGIBLE;
            }
            parts[k] = Shape.GAUSSIAN.sum(yUnit * widths[k], centres, weights, near.count);
            shares[k] = share(k);
        }
        StudentT broad = state.response.background();
        parts[Layout.LINES] = new StudentT(yOrigin + yUnit * broad.centre(), yUnit * broad.scale());
        shares[Layout.LINES] = background;
        return new Blend(parts, shares);
    }

    /** Adds the derivatives that pass through one head's value. */
    void addThroughHead(int head, double byHead, double[] gradient) {
        gradient[layout.intercept(head)] += byHead;
        for (int feature = 0; feature < Features.COUNT; feature++) {
            addThrough(layout.coefficient(head, feature), feature, byHead, gradient);
        }
    }

    /** Adds the derivatives that pass through the product of a coefficient and a standardised feature. */
    void addThrough(int coefficient, int feature, double byProduct, double[] gradient) {
        gradient[coefficient] += byProduct * standard[feature];
        byFeatures[feature] += byProduct * parameter(coefficient) / state.features.spread(feature);
    }

    private void standardise(int from, int to) {
        for (int feature = from; feature < to; feature++) {
            standard[feature] = state.features.standardise(feature, features[feature]);
        }
    }

    private double head(int head) {
        double value = parameter(layout.intercept(head));
        for (int feature = 0; feature < Features.COUNT; feature++) {
            value += parameter(layout.coefficient(head, feature)) * standard[feature];
        }
        return value;
    }

    private static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }
}

package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Blend;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Normals;
import dev.kcde.internal.mixture.StudentT;
import java.util.Arrays;

/** The estimator worked out at one query: two lines, and the widths and shares of their kernels. One thread's. */
public final class Local {
    /** Keeps the log of a residual variance finite where a line fits exactly. */
    private static final double LEAST_VARIANCE = 1e-7;

    /** Taken off every weight, so that rows which could not show above the background drop out without a jump. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final double FAINT = 0.02;

    public final ParameterLayout layout;
    public final Neighbourhood near;
    public final LocalLine[] lines = new LocalLine[ParameterLayout.LINES];
    public final double[] features = new double[Features.COUNT];

    /** Each line's residual variance, with its floor. */
    public final double[] variances = new double[ParameterLayout.LINES];

    public final double[] widths = new double[ParameterLayout.LINES];

    /** The factor on each line's residuals, which takes back some of the variance that the kernels add. */
    public final double[] shrinkages = new double[ParameterLayout.LINES];

    /** The first line's share of what the background leaves, and the background's share. */
    public double gate;

    public double background;

    public final double[] standard = new double[Features.COUNT];
    private State state;

    public Local(ParameterLayout layout, State state) {
        this.layout = layout;
        this.state = state;
        near = new Neighbourhood(layout.columns);
        Arrays.setAll(lines, line -> new LocalLine(layout, line));
    }

    public void fit(Index index, State newState, double[] x, Exclusion excluded) {
        state = newState;
        near.gather(index, x, state.neighbours, excluded);
        near.describe(features);
        standardise(0, Features.VARIANCE);
        double floor = state.response.leastWidth();
        for (int line = ParameterLayout.WIDE; line >= 0; line--) {
            lines[line].fit(near, state.parameters, features, standard);
            // A line through a few rows fits them too well, so the near one borrows a row's worth of the wide one's
            // noise.
            variances[line] = lines[line].variance
                    + floor * floor
                    + LEAST_VARIANCE
                    + (line == ParameterLayout.WIDE ? 0 : lines[line].concentration * variances[ParameterLayout.WIDE]);
            features[Features.VARIANCE + line] = Math.log(variances[line]);
            features[Features.CONCENTRATION + line] = Math.log(lines[line].concentration);
        }
        standardise(Features.VARIANCE, Features.COUNT);

        for (int line = 0; line < ParameterLayout.LINES; line++) {
            double squaredWidth = floor * floor
                    + Math.exp(2 * head(line)) * Math.sqrt(variances[line] * variances[ParameterLayout.WIDE]);
            widths[line] = Math.sqrt(squaredWidth);
            shrinkages[line] = 1
                    / Math.sqrt(1
                            + Math.exp(parameter(layout.line(line, ParameterLayout.SHRINKAGE)))
                                    * squaredWidth
                                    / variances[line]);
        }
        gate = logistic(head(ParameterLayout.GATE));
        double least = state.response.leastBackground();
        background = least + (1 - least) * logistic(head(ParameterLayout.BACKGROUND));
    }

    public State state() {
        return state;
    }

    public Response response() {
        return state.response;
    }

    public double parameter(int at) {
        return state.parameters[at];
    }

    public double share(int line) {
        return (1 - background) * (line == 0 ? gate : 1 - gate);
    }

    /** The density in the data's units, before any bounds. */
    public Density density(double yOrigin, double yUnit) {
        Density[] parts = new Density[ParameterLayout.LINES + 1];
        double[] shares = new double[parts.length];
        for (int k = 0; k < ParameterLayout.LINES; k++) {
            place(k, yOrigin, yUnit);
            parts[k] = KernelFunction.GAUSSIAN.sum(yUnit * widths[k], lines[k].residuals, lines[k].weights, near.count);
            shares[k] = share(k);
        }
        StudentT broad = state.response.background();
        parts[ParameterLayout.LINES] = new StudentT(yOrigin + yUnit * broad.centre(), yUnit * broad.scale());
        shares[ParameterLayout.LINES] = background;
        return new Blend(parts, shares);
    }

    /** The same as normals. The pool has a tail of its own, so the background shows only where it is more than faint. */
    Normals normals(double yOrigin, double yUnit) {
        Normals normals = new Normals();
        for (int k = 0; k < ParameterLayout.LINES; k++) {
            place(k, yOrigin, yUnit);
            normals.addKernels(share(k), yUnit * widths[k], lines[k].residuals, lines[k].weights, near.count);
        }
        StudentT broad = state.response.background();
        return normals.add(background - FAINT, yOrigin + yUnit * broad.centre(), yUnit * broad.scale());
    }

    /** Turns a line's residuals into its kernels' centres. */
    private void place(int k, double yOrigin, double yUnit) {
        LocalLine line = lines[k];
        double origin = yOrigin + yUnit * line.centre;
        double stretch = yUnit * shrinkages[k];
        for (int i = 0; i < near.count; i++) {
            line.residuals[i] = origin + stretch * line.residuals[i];
            line.weights[i] -= NEGLIGIBLE;
        }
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

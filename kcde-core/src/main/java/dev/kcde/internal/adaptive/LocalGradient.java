package dev.kcde.internal.adaptive;

import dev.kcde.internal.mixture.Shape;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;

/** The log density at a left-out row and its gradient, by the chain rule run backward. One thread's. */
final class LocalGradient {
    private static final Loops LOOPS = Loops.BEST;

    final Local local;
    private final double[] densities = new double[Layout.LINES];
    private final double[] widenings = new double[Layout.LINES];
    private double[] distances = new double[0];
    private double[] bells = new double[0];

    LocalGradient(Local local) {
        this.local = local;
    }

    /**
     * Returns the log density at y of the query that {@link #local} was last fitted to, and adds {@code weight} times
     * its gradient, but for the metric's part: {@link Neighbourhood#addMetricMoments} may follow for that.
     *
     * @param setsWidths whether this row has a say in the kernels' widths
     */
    double add(double y, double weight, boolean setsWidths, double[] gradient) {
        Response response = local.response();
        double[] images = response.bounds().images(y);
        double broad = 0;
        for (double image : images) {
            broad += response.background().at(image);
        }
        for (int line = 0; line < Layout.LINES; line++) {
            sumKernels(line, images);
        }
        double kernels = local.gate * densities[0] + (1 - local.gate) * densities[1];
        double density = (1 - local.background) * kernels + local.background * broad + Double.MIN_NORMAL;
        double byDensity = weight / density;

        Arrays.fill(local.byFeatures, 0);
        local.near.clearDerivatives();
        double least = response.leastBackground();
        double byGate = byDensity * (1 - local.background) * (densities[0] - densities[1]);
        local.addThroughHead(Layout.GATE, byGate * local.gate * (1 - local.gate), gradient);
        double byBackground = byDensity * (broad - kernels);
        local.addThroughHead(
                Layout.BACKGROUND,
                byBackground * (local.background - least) * (1 - local.background) / (1 - least),
                gradient);
        for (int line = 0; line < Layout.LINES; line++) {
            throughKernels(line, byDensity * local.share(line), setsWidths, gradient);
        }
        for (int k = 0; k < Layout.LINES; k++) {
            LocalLine line = local.lines[k];
            double byVariance = local.byFeatures[Features.VARIANCE + k] / local.variances[k];
            if (k != Layout.WIDE) {
                double byLogBorrowed = byVariance * line.concentration * local.variances[Layout.WIDE];
                local.byFeatures[Features.CONCENTRATION + k] += byLogBorrowed;
                local.byFeatures[Features.VARIANCE + Layout.WIDE] += byLogBorrowed;
            }
            line.addGradient(
                    local.near,
                    local,
                    byVariance,
                    local.byFeatures[Features.CONCENTRATION + k] / line.concentration,
                    gradient);
        }
        return Math.log(density);
    }

    /** Leaves each row's bell in {@code byWeights}, and bell times standardised distance in {@code byResiduals}. */
    private void sumKernels(int k, double[] images) {
        LocalLine line = local.lines[k];
        int padded = local.near.padded;
        if (padded > bells.length) {
            bells = new double[local.near.capacity()];
            distances = new double[bells.length];
        }
        double squares = 0;
        for (int image = 0; image < images.length; image++) {
            double[] bell = image == 0 ? line.byWeights : bells;
            double[] pull = image == 0 ? line.byResiduals : bells;
            LOOPS.rescale(
                    line.residuals,
                    (images[image] - line.centre) / local.shrinkages[k],
                    -local.shrinkages[k] / local.widths[k],
                    distances,
                    padded);
            LOOPS.multiply(distances, distances, bell, padded);
            LOOPS.exp(bell, 0, -0.5, bell, padded);
            if (image > 0) {
                LOOPS.addScaled(line.byWeights, 1, bell, line.byWeights, padded);
            }
            LOOPS.multiply(bell, distances, pull, padded);
            if (image > 0) {
                LOOPS.addScaled(line.byResiduals, 1, pull, line.byResiduals, padded);
            }
            LOOPS.multiply(pull, distances, bells, padded);
            squares += LOOPS.dot(line.weights, bells, padded);
        }
        double peak = Shape.NORMAL_PEAK / local.widths[k];
        densities[k] = peak * LOOPS.dot(line.weights, line.byWeights, padded);
        widenings[k] = peak * squares - densities[k];
    }

    private void throughKernels(int k, double byLineDensity, boolean setsWidths, double[] gradient) {
        LocalLine line = local.lines[k];
        int padded = local.near.padded;
        double width = local.widths[k];
        double shrinkage = local.shrinkages[k];
        double byBell = byLineDensity * Shape.NORMAL_PEAK / width;
        LOOPS.rescale(line.byWeights, 0, byBell, line.byWeights, padded);
        LOOPS.multiply(line.byResiduals, line.weights, line.byResiduals, padded);
        line.byCentre = byBell / width * LOOPS.sum(line.byResiduals, padded);
        LOOPS.rescale(line.byResiduals, 0, byBell / width * shrinkage, line.byResiduals, padded);

        double byLogShrinkage = LOOPS.dot(line.byResiduals, line.residuals, padded);
        double byLogRatio = -0.5 * byLogShrinkage * (1 - shrinkage * shrinkage);
        gradient[local.layout.line(k, Layout.SHRINKAGE)] += byLogRatio;
        local.byFeatures[Features.VARIANCE + k] -= byLogRatio;
        double byLogWidth = (setsWidths ? byLineDensity * widenings[k] : 0) + 2 * byLogRatio;
        double floor = local.response().leastWidth();
        double byHead = byLogWidth * (1 - floor * floor / (width * width));
        local.addThroughHead(k, byHead, gradient);
        local.byFeatures[Features.VARIANCE + k] += 0.25 * byHead;
        local.byFeatures[Features.VARIANCE + Layout.WIDE] += 0.25 * byHead;
    }
}

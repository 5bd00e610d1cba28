package dev.kcde.internal.adaptive.train;

import dev.kcde.internal.adaptive.Features;
import dev.kcde.internal.adaptive.Local;
import dev.kcde.internal.adaptive.LocalLine;
import dev.kcde.internal.adaptive.ParameterLayout;
import dev.kcde.internal.adaptive.Response;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.simd.NormalTail;
import java.util.Arrays;

/** The log density at a left-out row and its gradient, by the chain rule run backward. One thread's. */
final class LocalGradient {
    private static final Loops LOOPS = Loops.BEST;

    final Local local;
    final NeighbourhoodGradient byNeighbours;
    final double[] byFeatures = new double[Features.COUNT];
    private final LineGradient[] byLines = new LineGradient[ParameterLayout.LINES];
    private final double[] densities = new double[ParameterLayout.LINES];
    private final double[] widenings = new double[ParameterLayout.LINES];
    private double[] distances = new double[0];
    private double[] bells = new double[0];

    LocalGradient(Local local) {
        this.local = local;
        byNeighbours = new NeighbourhoodGradient(local.near);
        Arrays.setAll(byLines, k -> new LineGradient(local.layout, k, local.lines[k]));
    }

    /**
     * Returns the log density at y of the query that {@link #local} was last fitted to, and adds {@code weight} times
     * its gradient, but for the metric's part: {@link NeighbourhoodGradient#addMetricMoments} may follow for that.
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
        for (int line = 0; line < ParameterLayout.LINES; line++) {
            sumKernels(line, images);
        }
        double kernels = local.gate * densities[0] + (1 - local.gate) * densities[1];
        double density = (1 - local.background) * kernels + local.background * broad + Double.MIN_NORMAL;
        double byDensity = weight / density;

        Arrays.fill(byFeatures, 0);
        byNeighbours.clear();
        double least = response.leastBackground();
        double byGate = byDensity * (1 - local.background) * (densities[0] - densities[1]);
        addThroughHead(ParameterLayout.GATE, byGate * local.gate * (1 - local.gate), gradient);
        double byBackground = byDensity * (broad - kernels);
        addThroughHead(
                ParameterLayout.BACKGROUND,
                byBackground * (local.background - least) * (1 - local.background) / (1 - least),
                gradient);
        for (int line = 0; line < ParameterLayout.LINES; line++) {
            throughKernels(line, byDensity * local.share(line), setsWidths, gradient);
        }
        for (int k = 0; k < ParameterLayout.LINES; k++) {
            LocalLine line = local.lines[k];
            double byVariance = byFeatures[Features.VARIANCE + k] / local.variances[k];
            if (k != ParameterLayout.WIDE) {
                double byLogBorrowed = byVariance * line.concentration * local.variances[ParameterLayout.WIDE];
                byFeatures[Features.CONCENTRATION + k] += byLogBorrowed;
                byFeatures[Features.VARIANCE + ParameterLayout.WIDE] += byLogBorrowed;
            }
            byLines[k].addGradient(
                    local.near,
                    this,
                    byVariance,
                    byFeatures[Features.CONCENTRATION + k] / line.concentration,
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
            for (LineGradient each : byLines) {
                each.reserve(bells.length);
            }
        }
        double squares = 0;
        for (int image = 0; image < images.length; image++) {
            double[] bell = image == 0 ? byLines[k].byWeights : bells;
            double[] pull = image == 0 ? byLines[k].byResiduals : bells;
            LOOPS.rescale(
                    line.residuals,
                    (images[image] - line.centre) / local.shrinkages[k],
                    -local.shrinkages[k] / local.widths[k],
                    distances,
                    padded);
            LOOPS.multiply(distances, distances, bell, padded);
            LOOPS.exp(bell, 0, -0.5, bell, padded);
            if (image > 0) {
                LOOPS.addScaled(byLines[k].byWeights, 1, bell, byLines[k].byWeights, padded);
            }
            LOOPS.multiply(bell, distances, pull, padded);
            if (image > 0) {
                LOOPS.addScaled(byLines[k].byResiduals, 1, pull, byLines[k].byResiduals, padded);
            }
            LOOPS.multiply(pull, distances, bells, padded);
            squares += LOOPS.dot(line.weights, bells, padded);
        }
        double peak = NormalTail.PEAK / local.widths[k];
        densities[k] = peak * LOOPS.dot(line.weights, byLines[k].byWeights, padded);
        widenings[k] = peak * squares - densities[k];
    }

    private void throughKernels(int k, double byLineDensity, boolean setsWidths, double[] gradient) {
        LocalLine line = local.lines[k];
        int padded = local.near.padded;
        double width = local.widths[k];
        double shrinkage = local.shrinkages[k];
        double byBell = byLineDensity * NormalTail.PEAK / width;
        LOOPS.rescale(byLines[k].byWeights, 0, byBell, byLines[k].byWeights, padded);
        LOOPS.multiply(byLines[k].byResiduals, line.weights, byLines[k].byResiduals, padded);
        byLines[k].byCentre = byBell / width * LOOPS.sum(byLines[k].byResiduals, padded);
        LOOPS.rescale(byLines[k].byResiduals, 0, byBell / width * shrinkage, byLines[k].byResiduals, padded);

        double byLogShrinkage = LOOPS.dot(byLines[k].byResiduals, line.residuals, padded);
        double byLogRatio = -0.5 * byLogShrinkage * (1 - shrinkage * shrinkage);
        gradient[local.layout.line(k, ParameterLayout.SHRINKAGE)] += byLogRatio;
        byFeatures[Features.VARIANCE + k] -= byLogRatio;
        double byLogWidth = (setsWidths ? byLineDensity * widenings[k] : 0) + 2 * byLogRatio;
        double floor = local.response().leastWidth();
        double byHead = byLogWidth * (1 - floor * floor / (width * width));
        addThroughHead(k, byHead, gradient);
        byFeatures[Features.VARIANCE + k] += 0.25 * byHead;
        byFeatures[Features.VARIANCE + ParameterLayout.WIDE] += 0.25 * byHead;
    }

    /** Adds the derivatives that pass through one head's value. */
    private void addThroughHead(int head, double byHead, double[] gradient) {
        gradient[local.layout.intercept(head)] += byHead;
        for (int feature = 0; feature < Features.COUNT; feature++) {
            addThrough(local.layout.coefficient(head, feature), feature, byHead, gradient);
        }
    }

    /** Adds the derivatives that pass through the product of a coefficient and a standardised feature. */
    void addThrough(int coefficient, int feature, double byProduct, double[] gradient) {
        gradient[coefficient] += byProduct * local.standard[feature];
        byFeatures[feature] += byProduct
                * local.parameter(coefficient)
                / local.state().features.spread(feature);
    }
}

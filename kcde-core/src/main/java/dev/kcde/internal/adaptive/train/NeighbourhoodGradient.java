package dev.kcde.internal.adaptive.train;

import dev.kcde.internal.adaptive.Features;
import dev.kcde.internal.adaptive.Neighbourhood;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.tree.NearestSearch;
import java.util.Arrays;

/** Gathers the derivatives of one query's log density by its neighbours' distances. One thread's. */
final class NeighbourhoodGradient {
    private static final Loops LOOPS = Loops.BEST;

    private final Neighbourhood near;

    /** By each row's squared distance. */
    double[] byDistance = new double[0];

    /** By each row's log taper. */
    double[] byLogTaper = new double[0];

    NeighbourhoodGradient(Neighbourhood near) {
        this.near = near;
    }

    void clear() {
        if (near.padded > byDistance.length) {
            byDistance = new double[near.capacity()];
            byLogTaper = new double[near.capacity()];
        }
        Arrays.fill(byDistance, 0, near.padded, 0);
        Arrays.fill(byLogTaper, 0, near.padded, 0);
    }

    /** Finishes the derivatives by distance, and adds what the metric's gradient needs. Spoils the tapers. */
    void addMetricMoments(double[] byFeature, double[] roundingFloors, int mixedColumns, double[] moments) {
        double byNearest = byFeature[Features.CLOSENESS]
                / (near.nearest + near.roundingFloor + Neighbourhood.LEAST_NEAREST * near.spacing);
        double bySpacing =
                (byFeature[Features.SPACING] - byNearest * (near.nearest + near.roundingFloor)) / near.spacing;
        for (int c = 0; c < roundingFloors.length; c++) {
            moments[c * near.offsets.length + c] += (byNearest + bySpacing) * roundingFloors[c];
        }
        double[] work = near.tapers;
        LOOPS.rescale(near.distances, 0, 1 / near.radius, work, near.padded);
        LOOPS.overOneMinus(byLogTaper, work, byLogTaper, near.padded);
        LOOPS.addScaled(byDistance, -1 / near.radius, byLogTaper, byDistance, near.padded);
        double byRadius = (LOOPS.dot(byLogTaper, work, near.padded) + byFeature[Features.RADIUS]) / near.radius
                + Neighbourhood.LEAST_SPACING * bySpacing;

        int counted = 0;
        int edgeRow = 0;
        int nearestRow = 0;
        int kthRow = 0;
        double kth = near.search.kth();
        for (int i = 0; i < near.count; i++) {
            double distance = near.distances[i];
            if (distance <= near.spacingEdge) {
                byDistance[i] += bySpacing / near.spacingRows;
                counted++;
                edgeRow = distance == near.spacingEdge ? i : edgeRow;
                nearestRow = distance == near.nearest ? i : nearestRow;
            }
            if (distance == kth) {
                kthRow = i;
            }
        }
        byDistance[edgeRow] -= bySpacing * (counted - near.spacingRows) / near.spacingRows;
        byDistance[nearestRow] += byNearest;
        byDistance[kthRow] += NearestSearch.SLACK * byRadius;

        for (int c = 0; c < near.offsets.length; c++) {
            LOOPS.multiply(byDistance, near.offsets[c], work, near.padded);
            for (int other = c < mixedColumns ? 0 : c; other <= c; other++) {
                moments[c * near.offsets.length + other] += LOOPS.dot(work, near.offsets[other], near.padded);
            }
        }
    }
}

package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.tree.NearestSearch;
import java.util.Arrays;

/** The rows nearest to one query, packed for the vector loops and padded with rows of no weight. One thread's. */
final class Neighbourhood {
    private static final Loops LOOPS = Loops.BEST;

    /** Keeps the radius positive where rows are tied with the query. */
    private static final double LEAST_RADIUS = 1e-10;

    /** The spacing is at least this share of the radius, and the nearest distance this share of the spacing. */
    private static final double LEAST_SPACING = 1e-4;

    private static final double LEAST_NEAREST = 3e-3;

    private final NearestSearch search = new NearestSearch();
    private int spacingRows;
    private double spacingEdge;
    private double grain;

    int count;
    int padded;

    /** For each column, the row's value less the query's; for a categorical column, 1 at a mismatch. */
    final double[][] offsets;

    double[] y = new double[0];

    /** Squared, as are the three summaries below. */
    double[] distances = new double[0];

    double nearest;
    double spacing;
    double radius;

    /** The row's own weight, tapered to 0 at the radius so that the density is continuous in x. */
    double[] tapers = new double[0];

    /** The derivatives of the log density by each distance, as far as they have been gathered. */
    double[] byDistance = new double[0];

    /** The same by each row's log taper. */
    double[] byLogTaper = new double[0];

    Neighbourhood(int columns) {
        offsets = new double[columns][0];
    }

    void gather(Index index, double[] x, int neighbours, int excludedPosition) {
        search.search(index.space, index.metric.project(x), neighbours, LEAST_RADIUS, excludedPosition);
        count = search.count();
        padded = Loops.pad(count);
        reserve();
        int[] positions = search.positions();
        Rows rows = index.rows;
        for (int c = 0; c < x.length; c++) {
            gatherOffsets(rows.x()[c], x[c], positions, offsets[c]);
            for (int i = 0; i < count && rows.categorical()[c]; i++) {
                offsets[c][i] = offsets[c][i] == 0 ? 0 : 1;
            }
        }
        gatherOffsets(rows.y(), 0, positions, y);
        distances = search.distances();
        radius = search.radius();
        grain = index.metric.grain();
        measureSpacing(Math.min(count, Math.max(8, neighbours / 20)));

        LOOPS.rescale(distances, radius, -1 / radius, tapers, padded);
        double[] weights = rows.weights();
        for (int i = 0; weights != null && i < count; i++) {
            tapers[i] *= weights[positions[i]];
        }
        Arrays.fill(tapers, count, padded, 0);
    }

    private void gatherOffsets(double[] column, double origin, int[] positions, double[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = column[positions[i]] - origin;
        }
        Arrays.fill(out, count, padded, 0);
    }

    private void measureSpacing(int rows) {
        spacingRows = rows;
        spacingEdge = search.ranked(rows);
        double shortfall = 0;
        nearest = spacingEdge;
        for (int i = 0; i < count; i++) {
            if (distances[i] < spacingEdge) {
                shortfall += spacingEdge - distances[i];
                nearest = Math.min(nearest, distances[i]);
            }
        }
        spacing = Math.max(0, spacingEdge - shortfall / rows) + LEAST_SPACING * radius + grain;
        Arrays.fill(distances, count, padded, nearest);
    }

    private void reserve() {
        if (padded > y.length) {
            int capacity = Loops.pad(padded + padded / 4);
            Arrays.setAll(offsets, c -> new double[capacity]);
            y = new double[capacity];
            tapers = new double[capacity];
            byDistance = new double[capacity];
            byLogTaper = new double[capacity];
        }
    }

    int capacity() {
        return y.length;
    }

    void describe(double[] features) {
        features[Features.SPACING] = Math.log(spacing);
        features[Features.RADIUS] = Math.log(radius);
        features[Features.CLOSENESS] = Math.log((nearest + grain) / spacing + LEAST_NEAREST);
    }

    void clearDerivatives() {
        Arrays.fill(byDistance, 0, padded, 0);
        Arrays.fill(byLogTaper, 0, padded, 0);
    }

    /** Finishes the derivatives by distance, and adds what {@link Metric#addGradient} needs. Spoils the tapers. */
    void addMetricMoments(double[] byFeature, double[] grains, int mixedColumns, double[] moments) {
        double byNearest = byFeature[Features.CLOSENESS] / (nearest + grain + LEAST_NEAREST * spacing);
        double bySpacing = (byFeature[Features.SPACING] - byNearest * (nearest + grain)) / spacing;
        for (int c = 0; c < grains.length; c++) {
            moments[c * offsets.length + c] += (byNearest + bySpacing) * grains[c];
        }
        double[] work = tapers;
        LOOPS.rescale(distances, 0, 1 / radius, work, padded);
        LOOPS.overOneMinus(byLogTaper, work, byLogTaper, padded);
        LOOPS.addScaled(byDistance, -1 / radius, byLogTaper, byDistance, padded);
        double byRadius =
                (LOOPS.dot(byLogTaper, work, padded) + byFeature[Features.RADIUS]) / radius + LEAST_SPACING * bySpacing;

        int counted = 0;
        int edgeRow = 0;
        int nearestRow = 0;
        int kthRow = 0;
        double kth = search.kth();
        for (int i = 0; i < count; i++) {
            double distance = distances[i];
            if (distance <= spacingEdge) {
                byDistance[i] += bySpacing / spacingRows;
                counted++;
                edgeRow = distance == spacingEdge ? i : edgeRow;
                nearestRow = distance == nearest ? i : nearestRow;
            }
            if (distance == kth) {
                kthRow = i;
            }
        }
        byDistance[edgeRow] -= bySpacing * (counted - spacingRows) / spacingRows;
        byDistance[nearestRow] += byNearest;
        byDistance[kthRow] += NearestSearch.SLACK * byRadius;

        for (int c = 0; c < offsets.length; c++) {
            LOOPS.multiply(byDistance, offsets[c], work, padded);
            for (int other = c < mixedColumns ? 0 : c; other <= c; other++) {
                moments[c * offsets.length + other] += LOOPS.dot(work, offsets[other], padded);
            }
        }
    }
}

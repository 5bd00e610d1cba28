package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.tree.NearestSearch;
import java.util.Arrays;

/** The rows nearest to one query, packed for the vector loops and padded with rows of no weight. One thread's. */
public final class Neighbourhood {
    private static final Loops LOOPS = Loops.BEST;

    /** Keeps the radius positive where rows are tied with the query. */
    private static final double LEAST_RADIUS = 1e-10;

    /** The spacing is at least this share of the radius, and the nearest distance this share of the spacing. */
    public static final double LEAST_SPACING = 1e-4;

    public static final double LEAST_NEAREST = 3e-3;

    public final NearestSearch search = new NearestSearch();
    public int spacingRows;
    public double spacingEdge;
    public double roundingFloor;

    public int count;
    public int padded;

    /** For each column, the row's value less the query's; for a categorical column, 1 at a mismatch. */
    public final double[][] offsets;

    public double[] y = new double[0];

    /** Squared, as are the three summaries below. */
    public double[] distances = new double[0];

    public double nearest;
    public double spacing;
    public double radius;

    /** The row's own weight, tapered to 0 at the radius so that the density is continuous in x. */
    public double[] tapers = new double[0];

    public Neighbourhood(int columns) {
        offsets = new double[columns][0];
    }

    public void gather(Index index, double[] x, int neighbours, Exclusion excluded) {
        search.search(index.space, index.metric.project(x), neighbours, LEAST_RADIUS, excluded);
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
        roundingFloor = index.metric.roundingFloor();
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
        spacing = Math.max(0, spacingEdge - shortfall / rows) + LEAST_SPACING * radius + roundingFloor;
        Arrays.fill(distances, count, padded, nearest);
    }

    private void reserve() {
        if (padded > y.length) {
            int capacity = Loops.pad(padded + padded / 4);
            Arrays.setAll(offsets, c -> new double[capacity]);
            y = new double[capacity];
            tapers = new double[capacity];
        }
    }

    public int capacity() {
        return y.length;
    }

    public void describe(double[] features) {
        features[Features.SPACING] = Math.log(spacing);
        features[Features.RADIUS] = Math.log(radius);
        features[Features.CLOSENESS] = Math.log((nearest + roundingFloor) / spacing + LEAST_NEAREST);
    }
}

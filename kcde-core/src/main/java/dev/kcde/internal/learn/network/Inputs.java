package dev.kcde.internal.learn.network;

/**
 * Turns a row of x into a network's inputs, each of them bounded however far out the row is. A number gives itself,
 * softly clipped, and a ramp from -1 to 1 between each pair of its column's knots. A category gives its embedding.
 */
final class Inputs {
    /** What a clipped number tends to. */
    private static final double LIMIT = 4;

    private final int[] levels;
    private final float[][] knots;
    private final float[][] steepness;
    private final int[] starts;

    /**
     * Lays the columns' inputs out in order.
     *
     * @param levels for each column, how many levels it has, or 0 if it is numeric
     * @param knots for each column, rising clipped values: none, or at least two
     */
    Inputs(int[] levels, float[][] knots) {
        this.levels = levels;
        this.knots = knots;
        steepness = new float[levels.length][];
        starts = new int[levels.length + 1];
        for (int c = 0; c < levels.length; c++) {
            steepness[c] = new float[Math.max(0, knots[c].length - 1)];
            for (int k = 0; k < steepness[c].length; k++) {
                steepness[c][k] = 2 / (knots[c][k + 1] - knots[c][k]);
            }
            starts[c + 1] = starts[c] + (levels[c] > 0 ? embeddingWidth(levels[c]) : 1 + steepness[c].length);
        }
    }

    private static int embeddingWidth(int levels) {
        return levels > 1000 ? 2 : Math.min(levels, 6);
    }

    static float clip(double value) {
        double held = value > 1e9 ? 1e9 : value < -1e9 ? -1e9 : value;
        return (float) (held / Math.sqrt(1 + held * held * (1 / (LIMIT * LIMIT))));
    }

    int columns() {
        return levels.length;
    }

    int count() {
        return starts[levels.length];
    }

    int levels(int column) {
        return levels[column];
    }

    float[] knots(int column) {
        return knots[column];
    }

    int start(int column) {
        return starts[column];
    }

    int width(int column) {
        return starts[column + 1] - starts[column];
    }

    /** Writes one column's inputs into the row that begins at {@code row}. An unknown level's are zeros. */
    void write(int column, double value, float[] embedding, float[] into, int row) {
        int at = row + starts[column];
        if (levels[column] > 0) {
            int width = width(column);
            boolean known = value >= 0 && value < levels[column];
            for (int i = 0; i < width; i++) {
                into[at + i] = known ? embedding[((int) value) * width + i] : 0;
            }
            return;
        }
        float clipped = clip(value);
        into[at] = clipped;
        float[] from = knots[column];
        float[] slopes = steepness[column];
        for (int k = 0; k < slopes.length; k++) {
            // The line, held between -1 and 1 without a branch, which would be mispredicted.
            float line = (clipped - from[k]) * slopes[k];
            into[at + 1 + k] = 0.5f * (Math.abs(line) - Math.abs(line - 2));
        }
    }
}

package dev.kcde.internal.learn.network;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.simd.FloatLoops;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Takes one batch of rows forwards through a network, and the loss's gradient back. Holds one thread's scratch. */
final class Pass {
    private final Rows rows;
    private final Inputs inputs;
    private final Head head;
    private final int size;
    private final int inputStride;

    /** The batch's x by column, and its y. */
    private final double[][] x;

    private final double[] y;

    /** Each layer's inputs, and last the raw outputs. {@link #errors} has the loss's gradient in each of them. */
    private final float[][] values;

    private final float[][] errors;
    private final float[][] slopes;
    private final float[][] zeros;
    private final float[][] transposed;
    private final float[] ones;
    private final boolean hasEmbeddings;

    /** Makes room for batches of {@code size} rows, a multiple of {@link FloatLoops#ROWS}, in networks like this. */
    Pass(Rows rows, Inputs inputs, Head head, Network shape, int size) {
        this.rows = rows;
        this.inputs = inputs;
        this.head = head;
        this.size = size;
        inputStride = FloatLoops.padColumns(shape.fanIn(0));
        x = new double[rows.columns()][size];
        y = new double[size];
        int layers = shape.layers();
        values = new float[layers + 1][];
        errors = new float[layers + 1][];
        slopes = new float[layers + 1][];
        zeros = new float[layers + 1][];
        transposed = new float[layers][];
        for (int layer = 0; layer <= layers; layer++) {
            int width = layer == 0 ? inputStride : shape.fanOut(layer - 1);
            values[layer] = new float[size * width];
            errors[layer] = new float[size * width];
            slopes[layer] = new float[size * width];
            zeros[layer] = new float[width];
            if (layer < layers) {
                transposed[layer] = new float[width * shape.fanOut(layer)];
            }
        }
        ones = new float[FloatLoops.ROWS * size];
        Arrays.fill(ones, 1);
        hasEmbeddings = rows.numericColumns() < rows.columns();
    }

    int size() {
        return size;
    }

    /** Takes the rows that {@code order} lists from {@code from} on, and its last row again if it runs out. */
    void load(int[] order, int from) {
        for (int c = 0; c < x.length; c++) {
            gather(rows.x()[c], order, from, x[c]);
        }
        gather(rows.y(), order, from, y);
    }

    private static void gather(double[] column, int[] order, int from, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = column[order[Math.min(from + i, order.length - 1)]];
        }
    }

    /** Makes some of the batch's levels unknown, so that the network learns what to say of a new one. */
    void hideLevels(double chance, SplittableRandom random) {
        for (int c = 0; c < x.length; c++) {
            if (inputs.levels(c) > 0) {
                for (int i = 0; i < size; i++) {
                    x[c][i] = random.nextDouble() < chance ? -1 : x[c][i];
                }
            }
        }
    }

    void forward(Network network) {
        for (int c = 0; c < x.length; c++) {
            writeInputs(c, network.embedding(c));
        }
        for (int layer = 0; layer < network.layers(); layer++) {
            if (layer > 0) {
                Activation.applyWithSlopes(values[layer], slopes[layer]);
            }
            FloatLoops.BEST.multiply(
                    values[layer],
                    zeros[layer].length,
                    1,
                    network.fanIn(layer),
                    network.weights(layer),
                    network.biases(layer),
                    values[layer + 1]);
        }
    }

    private void writeInputs(int column, float[] embedding) {
        for (int i = 0; i < size; i++) {
            inputs.write(column, x[column][i], embedding, values[0], i * inputStride);
        }
    }

    /** The loss of the batch's row {@code i}, after {@link #forward}. */
    double loss(int i) {
        int last = values.length - 1;
        return head.loss(values[last], i * zeros[last].length, y[i], errors[last]);
    }

    /** Adds the answer for the batch's row {@code i}, after {@link #forward}. */
    void addAnswer(int i, int network, int networks, double[] answer) {
        int last = values.length - 1;
        head.addAnswer(values[last], i * zeros[last].length, network, networks, answer);
    }

    /** After {@link #forward}, overwrites {@code gradient} with that of the batch's total loss, which it returns. */
    double backward(Network network, Network gradient) {
        double total = totalLoss();
        for (int layer = network.layers() - 1; layer >= 0; layer--) {
            float[] error = errors[layer + 1];
            int stride = zeros[layer].length;
            FloatLoops.BEST.multiply(values[layer], 1, stride, size, error, zeros[layer + 1], gradient.weights(layer));
            sumRows(error, gradient.biases(layer));
            if (layer > 0 || hasEmbeddings) {
                int fanOut = network.fanOut(layer);
                int used = layer == network.layers() - 1 ? head.outputs() : fanOut;
                transpose(network.weights(layer), fanOut, used, transposed[layer], stride);
                FloatLoops.BEST.multiply(error, fanOut, 1, used, transposed[layer], zeros[layer], errors[layer]);
            }
            if (layer > 0) {
                multiply(errors[layer], slopes[layer]);
            }
        }
        for (int c = 0; c < x.length; c++) {
            if (inputs.levels(c) > 0) {
                sumByLevel(c, gradient.embedding(c));
            }
        }
        return total;
    }

    private double totalLoss() {
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += loss(i);
        }
        return total;
    }

    /** As a product with four rows of ones, which spares the JIT a second vector method. */
    private void sumRows(float[] matrix, float[] sums) {
        float[] product = new float[FloatLoops.ROWS * sums.length];
        Arrays.fill(sums, 0);
        FloatLoops.BEST.multiply(ones, size, 1, size, matrix, sums, product);
        System.arraycopy(product, 0, sums, 0, sums.length);
    }

    private static void transpose(float[] matrix, int columns, int used, float[] into, int stride) {
        int count = matrix.length / columns;
        for (int j = 0; j < used; j++) {
            for (int i = 0; i < count; i++) {
                into[j * stride + i] = matrix[i * columns + j];
            }
        }
    }

    private static void multiply(float[] values, float[] factors) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factors[i];
        }
    }

    private void sumByLevel(int column, float[] sums) {
        Arrays.fill(sums, 0);
        int width = inputs.width(column);
        for (int i = 0; i < size; i++) {
            int level = (int) x[column][i];
            for (int j = 0; level >= 0 && j < width; j++) {
                sums[level * width + j] += errors[0][i * inputStride + inputs.start(column) + j];
            }
        }
    }
}

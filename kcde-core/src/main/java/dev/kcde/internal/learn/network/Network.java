package dev.kcde.internal.learn.network;

import dev.kcde.internal.simd.FloatLoops;

/** One network's numbers. Nothing is copied, so only the training that owns these arrays may write to them. */
final class Network {
    private final float[][] embeddings;
    private final float[][] weights;
    private final float[][] biases;

    /**
     * Joins layers whose widths are padded as {@link FloatLoops} asks.
     *
     * @param embeddings for each column, one level's inputs after another's; empty if the column is numeric
     * @param weights for each layer, a row for each of its inputs
     */
    Network(float[][] embeddings, float[][] weights, float[][] biases) {
        this.embeddings = embeddings;
        this.weights = weights;
        this.biases = biases;
    }

    int layers() {
        return weights.length;
    }

    float[] embedding(int column) {
        return embeddings[column];
    }

    float[] weights(int layer) {
        return weights[layer];
    }

    float[] biases(int layer) {
        return biases[layer];
    }

    int fanIn(int layer) {
        return weights[layer].length / biases[layer].length;
    }

    int fanOut(int layer) {
        return biases[layer].length;
    }

    int widest() {
        int widest = fanIn(0);
        for (float[] layer : biases) {
            widest = Math.max(widest, layer.length);
        }
        return widest;
    }

    /** Passes the inputs in {@code values} through the layers, and returns whichever array has the raw outputs. */
    float[] apply(float[] values, float[] spare) {
        float[] in = values;
        float[] out = spare;
        for (int layer = 0; layer < weights.length; layer++) {
            if (layer > 0) {
                Activation.apply(in, fanIn(layer));
            }
            FloatLoops.BEST.multiplyRow(in, fanIn(layer), weights[layer], biases[layer], out);
            float[] used = in;
            in = out;
            out = used;
        }
        return in;
    }
}

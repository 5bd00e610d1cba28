package dev.kcde.internal.learn.network;

import static dev.kcde.internal.io.FieldReader.require;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.simd.FloatLoops;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** The fields of a {@link NetworkModel}: its head, its columns, and each network's embeddings and layers. */
final class NetworkCodec {
    private static final int MEAN = 0;
    private static final int CLASSES = 1;
    private static final int MIXTURE = 2;

    private static final int MOST_OUTPUTS = 1 << 16;
    private static final int MOST_LEVELS = 1 << 24;
    private static final int MOST_NETWORKS = 256;
    private static final int MOST_LAYERS = 4;

    /** Far above any trained number, and small enough that no output overflows. */
    private static final float LARGEST = 1e4f;

    private NetworkCodec() {}

    static void write(Head head, Inputs inputs, List<Network> networks, PartWriter out) throws IOException {
        if (head instanceof MixtureHead mixture) {
            out.count(MIXTURE);
            out.count(mixture.normals());
            out.number(mixture.leastWidth());
        } else {
            out.count(head instanceof ClassHead ? CLASSES : MEAN);
            out.count(head.outputs());
        }
        out.integers(IntStream.range(0, inputs.columns()).map(inputs::levels).toArray());
        for (int c = 0; c < inputs.columns(); c++) {
            out.floats(inputs.knots(c));
        }
        out.count(networks.size());
        for (Network network : networks) {
            for (int c = 0; c < inputs.columns(); c++) {
                out.floats(network.embedding(c));
            }
            out.count(network.layers());
            for (int layer = 0; layer < network.layers(); layer++) {
                out.floats(network.weights(layer));
                out.floats(network.biases(layer));
            }
        }
    }

    static NetworkModel read(PartReader in) {
        Head head = head(in);
        Inputs inputs = inputs(in);
        List<Network> networks = in.list(() -> network(in, inputs, head));
        require(!networks.isEmpty() && networks.size() <= MOST_NETWORKS, "it has no networks, or too many");
        return new NetworkModel(head, inputs, networks);
    }

    private static Head head(PartReader in) {
        int kind = in.count();
        int size = in.count();
        require(kind <= MIXTURE && size > 0 && size <= MOST_OUTPUTS, "a network's head is unknown");
        if (kind != MIXTURE) {
            return kind == MEAN ? new MeanHead() : new ClassHead(size);
        }
        double leastWidth = in.number();
        require(leastWidth >= 0 && Double.isFinite(leastWidth), "a mixture's least width is out of range");
        return new MixtureHead(size, leastWidth);
    }

    private static Inputs inputs(PartReader in) {
        int[] levels = in.integers();
        float[][] knots = new float[levels.length][];
        for (int c = 0; c < levels.length; c++) {
            require(levels[c] >= 0 && levels[c] <= MOST_LEVELS, "a network's count of levels is out of range");
            knots[c] = bounded(in);
            for (int k = 1; k < knots[c].length; k++) {
                require(knots[c][k] > knots[c][k - 1] + 1e-4f, "a network's knots do not rise");
            }
        }
        return new Inputs(levels, knots);
    }

    private static Network network(PartReader in, Inputs inputs, Head head) {
        float[][] embeddings = new float[inputs.columns()][];
        for (int c = 0; c < embeddings.length; c++) {
            embeddings[c] = bounded(in);
            require(embeddings[c].length == inputs.levels(c) * inputs.width(c), "an embedding has the wrong size");
        }
        int layers = in.count();
        require(layers > 0 && layers <= MOST_LAYERS, "a network has no layers, or too many");
        float[][] weights = new float[layers][];
        float[][] biases = new float[layers][];
        int fanIn = FloatLoops.padRows(Math.max(1, inputs.count()));
        for (int layer = 0; layer < layers; layer++) {
            weights[layer] = bounded(in);
            biases[layer] = bounded(in);
            int fanOut = biases[layer].length;
            require(
                    fanOut > 0 && fanOut % FloatLoops.COLUMNS == 0 && weights[layer].length == (long) fanIn * fanOut,
                    "a network's layers do not fit together");
            fanIn = fanOut;
        }
        require(fanIn >= head.outputs(), "a network has too few outputs");
        return new Network(embeddings, weights, biases);
    }

    private static float[] bounded(PartReader in) {
        float[] values = in.floats();
        for (float value : values) {
            require(Math.abs(value) <= LARGEST, "a network's number is out of range");
        }
        return values;
    }
}

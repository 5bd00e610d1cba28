package dev.kcde.internal.learn.network;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.Part;
import dev.kcde.internal.codec.PartWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Fitted networks of one shape that answer together. Immutable, and safe to share between threads. */
public final class NetworkModel implements Part {
    public static final Codec CODEC = new Codec("network", 1, (in, version) -> NetworkCodec.read(in));

    private final Head head;
    private final Inputs inputs;
    private final List<Network> networks;
    private final int widest;

    NetworkModel(Head head, Inputs inputs, List<Network> networks) {
        this.head = head;
        this.inputs = inputs;
        this.networks = List.copyOf(networks);
        widest = networks.stream().mapToInt(Network::widest).max().orElseThrow();
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        NetworkCodec.write(head, inputs, networks, out);
    }

    /** Returns the answer that the head describes, for a row without NaN that is scaled as the training rows were. */
    public double[] predict(double[] x) {
        double[] answer = new double[head.answerLength(networks.size())];
        float[] values = new float[widest];
        float[] spare = new float[widest];
        for (int n = 0; n < networks.size(); n++) {
            Network network = networks.get(n);
            for (int c = 0; c < inputs.columns(); c++) {
                inputs.write(c, x[c], network.embedding(c), values, 0);
            }
            Arrays.fill(values, inputs.count(), network.fanIn(0), 0);
            head.addAnswer(network.apply(values, spare), 0, n, networks.size(), answer);
        }
        return answer;
    }
}

package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.Part;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.learn.boost.BoostedTrees;
import dev.kcde.internal.learn.forest.ForestSettings;
import dev.kcde.internal.learn.forest.QuantileForest;
import dev.kcde.internal.learn.network.NetworkModel;
import dev.kcde.internal.learn.process.ProcessMean;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A fitted learner as a function of a scaled x, with as many outputs as it had targets. Immutable. */
public interface Learner extends Part {
    double[] at(double[] x);

    /** A Gaussian process's mean. */
    record ProcessLearner(ProcessMean mean) implements Learner {
        public static final Codec CODEC =
                new Codec("auto.process", 1, (in, version) -> new ProcessLearner(ProcessMean.read(in)));

        @Override
        public double[] at(double[] x) {
            return mean.at(x);
        }

        @Override
        public Codec codec() {
            return CODEC;
        }

        @Override
        public void write(PartWriter out) throws IOException {
            mean.write(out);
        }
    }

    /** A learner that sees the first columns drawn in toward the middle, much as their ranks would be. */
    record Squashed(int numeric, Learner inner) implements Learner {
        public static final Codec CODEC =
                new Codec("auto.squashed", 1, (in, version) -> new Squashed(in.count(), in.part(Learner.class)));

        public static double squash(double value) {
            return 1.7 * value / Math.sqrt(1 + value * value);
        }

        @Override
        public double[] at(double[] x) {
            double[] squashed = x.clone();
            for (int c = 0; c < numeric; c++) {
                squashed[c] = squash(x[c]);
            }
            return inner.at(squashed);
        }

        @Override
        public Codec codec() {
            return CODEC;
        }

        @Override
        public void write(PartWriter out) throws IOException {
            out.count(numeric);
            out.part(inner);
        }
    }

    /** One boosted model for each output. */
    record Trees(List<BoostedTrees> models) implements Learner {
        public static final Codec CODEC =
                new Codec("auto.trees", 1, (in, version) -> new Trees(in.list(() -> in.part(BoostedTrees.class))));

        @Override
        public double[] at(double[] x) {
            double[] outputs = new double[models.size()];
            Arrays.setAll(outputs, k -> models.get(k).predict(x));
            return outputs;
        }

        @Override
        public Codec codec() {
            return CODEC;
        }

        @Override
        public void write(PartWriter out) throws IOException {
            out.count(models.size());
            for (BoostedTrees model : models) {
                out.part(model);
            }
        }
    }

    /** A forest's mean or, if it has classes, the chance of each. */
    record Forest(QuantileForest forest, int classes) implements Learner {
        public static final Codec CODEC =
                new Codec("auto.forest", 1, (in, version) -> new Forest(in.part(QuantileForest.class), in.count()));

        public Forest {
            PartReader.require(classes <= ForestSettings.MOST_CLASSES, "a forest has too many classes");
        }

        @Override
        public double[] at(double[] x) {
            if (classes == 0) {
                return new double[] {forest.mean(x)};
            }
            double[] chances = new double[classes];
            forest.weights(x, (row, weight) -> chances[(int) forest.y(row)] += weight);
            return chances;
        }

        @Override
        public Codec codec() {
            return CODEC;
        }

        @Override
        public void write(PartWriter out) throws IOException {
            out.part(forest);
            out.count(classes);
        }
    }

    /** Networks that see some of the columns. */
    @SuppressWarnings("ArrayRecordComponent")
    record Network(int[] columns, NetworkModel model) implements Learner {
        public static final Codec CODEC =
                new Codec("auto.network", 1, (in, version) -> new Network(in.integers(), in.part(NetworkModel.class)));

        @Override
        public double[] at(double[] x) {
            return model.predict(Rows.gather(x, columns));
        }

        @Override
        public Codec codec() {
            return CODEC;
        }

        @Override
        public void write(PartWriter out) throws IOException {
            out.integers(columns);
            out.part(model);
        }
    }
}

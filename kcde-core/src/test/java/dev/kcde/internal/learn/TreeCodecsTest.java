package dev.kcde.internal.learn;

import static dev.kcde.internal.learn.bins.TreeTables.draw;
import static dev.kcde.internal.learn.bins.TreeTables.folds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.internal.codec.Part;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.learn.boost.BoostSettings;
import dev.kcde.internal.learn.boost.BoostedTrees;
import dev.kcde.internal.learn.boost.Boosting;
import dev.kcde.internal.learn.forest.ForestSettings;
import dev.kcde.internal.learn.forest.Forests;
import dev.kcde.internal.learn.forest.QuantileForest;
import dev.kcde.internal.run.Workers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TreeCodecsTest {
    private interface Fields {
        void write(PartWriter out) throws IOException;
    }

    @Test
    void savedModelsAnswerTheSame() throws IOException {
        Rows rows = draw(200, new int[] {0, 9}, 1, (x, random) -> 5 * x[0] + x[1] + random.nextGaussian())
                .withWeights(new SplittableRandom(1).doubles(200, 1, 2).toArray());
        Workers one = new Workers(1);
        BoostedTrees trees = Boosting.squared(rows, folds(200, 2), BoostSettings.small(200), 1, one)
                .model();
        QuantileForest forest = Forests.grow(rows, folds(200, 2), ForestSettings.of(6, 5), 1, one);
        BoostedTrees savedTrees = reread(out -> out.part(trees), BoostedTrees.class);
        QuantileForest savedForest = reread(out -> out.part(forest), QuantileForest.class);
        assertThat(savedTrees.rounds()).isPositive();
        for (int row = 0; row < rows.size(); row++) {
            assertThat(savedTrees.predict(rows.row(row))).isEqualTo(trees.predict(rows.row(row)));
            assertThat(savedForest.mean(rows.row(row))).isEqualTo(forest.mean(rows.row(row)));
        }
    }

    @Test
    void refusesATreeThatLoops() {
        Fields looping = out -> {
            out.text(QuantileForest.CODEC.tag());
            out.count(1);
            out.numbers(new double[1]);
            out.numbers(new double[0]);
            for (int columnsFoldsAndTrees = 0; columnsFoldsAndTrees < 3; columnsFoldsAndTrees++) {
                out.count(1);
            }
            out.numbers(new double[0]);
            out.integers(new int[] {0, -1});
            out.numbers(new double[2]);
            out.integers(new int[2]);
            out.integers(new int[] {0, 1});
            out.integers(new int[1]);
        };
        assertThatThrownBy(() -> reread(looping, QuantileForest.class)).hasMessageContaining("malformed");
    }

    private static <T extends Part> T reread(Fields fields, Class<T> type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PartWriter out = new PartWriter(bytes, 2);
        fields.write(out);
        out.finish();
        return new PartReader(
                        new ByteArrayInputStream(bytes.toByteArray()),
                        2,
                        List.of(BoostedTrees.CODEC, QuantileForest.CODEC))
                .part(type);
    }
}

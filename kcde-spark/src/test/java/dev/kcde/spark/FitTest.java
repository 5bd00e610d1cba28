package dev.kcde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.Criterion;
import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.Model;
import dev.kcde.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(LocalSpark.class)
class FitTest {
    @Test
    void writesTheSameModelAsTheCoreWhateverThePartitioning() throws IOException {
        KcdeModel model = Stars.estimator().fit(Stars.table().repartition(3));

        assertThat(Stars.bytes(model.coreModel())).isEqualTo(Stars.bytes(Stars.model()));
        assertThat(model.rowCounts()).contains(new RowCounts(120, 0, 120));
        assertThat(model.rowCounts().orElseThrow().isSampled()).isFalse();
    }

    @Test
    void passesOnEverySettingAndLeavesOutUnusableRows() throws IOException {
        List<Row> rows = new ArrayList<>(Stars.ROWS);
        rows.add(RowFactory.create(null, 0.5, "u", 1.0, 1.0));
        rows.add(RowFactory.create(0.5, Double.NEGATIVE_INFINITY, "u", 1.0, 1.0));
        rows.add(RowFactory.create(0.5, 0.5, null, 1.0, 1.0));
        rows.add(RowFactory.create(0.5, 0.5, "z", 0.0, 1.0));
        rows.add(RowFactory.create(0.5, 0.5, "z", Double.NaN, 1.0));
        rows.add(RowFactory.create(0.5, 0.5, "z", 1.0, Double.NaN));
        rows.add(RowFactory.create(0.5, 0.5, "z", 1.0, null));

        KcdeModel model = Stars.estimator()
                .setWeightCol("w")
                .setMethod("fixed")
                .setKernel("epanechnikov")
                .setCriterion("ise")
                .setLowerBound(-2)
                .setUpperBound(9)
                .setSeed(11)
                .fit(Stars.table(rows));

        Model expected = Kcde.fixed()
                .kernel(Kernel.EPANECHNIKOV)
                .criterion(Criterion.ISE)
                .bounds(-2, 9)
                .seed(11)
                .fit(Stars.sample().weights(Stars.column("w")).build());
        assertThat(Stars.bytes(model.coreModel())).isEqualTo(Stars.bytes(expected));
        assertThat(model.rowCounts()).contains(new RowCounts(127, 7, 120));
    }

    @Test
    void samplesAboveTheLimitByTheSeedAlone() {
        KcdeEstimator estimator = Stars.estimator().setMethod("rule").setMaxRows(40);
        List<Row> reversed = new ArrayList<>(Stars.ROWS);
        Collections.reverse(reversed);

        KcdeModel model = estimator.fit(Stars.table());
        double[] labels = model.coreModel().training().y();

        assertThat(model.rowCounts()).contains(new RowCounts(120, 0, 40));
        assertThat(model.rowCounts().orElseThrow().isSampled()).isTrue();
        assertThat(labels).hasSize(40).doesNotHaveDuplicates();
        assertThat(Stars.column("label")).contains(labels);
        assertThat(estimator
                        .fit(Stars.table(reversed).repartition(3))
                        .coreModel()
                        .training()
                        .y())
                .isEqualTo(labels);
        assertThat(estimator
                        .setSeed(2)
                        .fit(Stars.table())
                        .coreModel()
                        .training()
                        .y())
                .isNotEqualTo(labels);
    }

    @Test
    void samplesCopiesOfARowOneByOne() {
        Dataset<Row> table = LocalSpark.session().range(8000).selectExpr("id % 2 as a", "id % 4 as label");
        Dataset<Row> vectors = new VectorAssembler()
                .setInputCols(new String[] {"a"})
                .setOutputCol("features")
                .transform(table);

        double[] labels = new KcdeEstimator()
                .setMethod("rule")
                .setMaxRows(400)
                .fit(vectors)
                .coreModel()
                .training()
                .y();

        // Each count is about binomial, with a mean of 100 and an SD of 9.
        assertThat(Arrays.stream(labels)
                        .boxed()
                        .collect(Collectors.groupingBy(y -> y, Collectors.counting()))
                        .values())
                .hasSize(4)
                .allSatisfy(count -> assertThat(count).isBetween(65L, 135L));
    }

    @Test
    void readsDenseAndSparseVectorsWithoutMetadata() {
        Dataset<Row> table = Stars.vectors(
                Vectors.dense(1, 4), Vectors.sparse(2, new int[] {1}, new double[] {7}), null, Vectors.dense(3, 5));

        Sample training =
                new KcdeEstimator().setMethod("rule").fit(table).coreModel().training();

        assertThat(training.columns()).map(dev.kcde.Column::name).containsExactly("x1", "x2");
        assertThat(training.column(0)).containsExactlyInAnyOrder(1, 0, 3);
        assertThat(training.column(1)).containsExactlyInAnyOrder(4, 7, 5);
    }

    @Test
    void refusesDataThatCannotBeFitted() {
        assertRefused(Stars.estimator(), Stars.table(List.of()), "no rows");
        assertRefused(
                Stars.estimator().setMethod("adaptive"),
                Stars.table(List.of(RowFactory.create(null, 1.0, "u", 1.0, 1.0))),
                "all 1 training rows");
        assertRefused(
                Stars.estimator().setWeightCol("w"),
                Stars.table(List.of(RowFactory.create(1.0, 1.0, "u", -1.0, 1.0))),
                "'w' is negative in 1 rows");
        assertRefused(
                new KcdeEstimator(), Stars.vectors(Vectors.dense(1, 2), Vectors.dense(1, 2, 3)), "differ in size");
    }

    private static void assertRefused(KcdeEstimator estimator, Dataset<Row> table, String cause) {
        assertThatThrownBy(() -> estimator.fit(table))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}

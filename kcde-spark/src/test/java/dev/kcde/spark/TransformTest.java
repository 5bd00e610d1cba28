package dev.kcde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.ml.feature.StringIndexer;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(LocalSpark.class)
class TransformTest {
    private static KcdeModel withAllOutputs() {
        return KcdeModel.of(Stars.model())
                .setQuantilesCol("q")
                .setQuantileProbabilities(new double[] {0.9, 0.2})
                .setIntervalCol("interval")
                .setIntervalLevel(0.8)
                .setDensityCol("density")
                .setDensityGrid(new double[] {0, 2.5})
                .setStatusCol("status");
    }

    private static Dataset<Row> assembled(Dataset<Row> table, String... columns) {
        return new VectorAssembler()
                .setInputCols(columns)
                .setOutputCol("features")
                .transform(table);
    }

    private static Dataset<Row> indexed(Dataset<Row> table, String from, String to) {
        return new StringIndexer().setInputCol(from).setOutputCol(to).fit(table).transform(table);
    }

    @Test
    void givesTheCoresNumbersToTheBit() {
        KcdeModel model = withAllOutputs();
        Dataset<Row> output = model.transform(Stars.table().repartition(3));

        assertThat(output.schema()).isEqualTo(model.transformSchema(Stars.SCHEMA));
        assertThat(output.collectAsList()).hasSameSizeAs(Stars.ROWS).allSatisfy(row -> {
            ConditionalDistribution f = Stars.given(Stars.model(), row);
            Interval interval = f.narrowestInterval(0.8);
            assertThat(row.getDouble(5)).isEqualTo(f.mean());
            assertThat(row.getList(6)).containsExactly(f.quantile(0.9), f.quantile(0.2));
            assertThat(row.getStruct(7)).isEqualTo(RowFactory.create(interval.lower(), interval.upper()));
            assertThat(row.getList(8)).containsExactly(f.density(0), f.density(2.5));
            assertThat(row.getString(9)).isEqualTo(f.isExtrapolated() ? "extrapolated" : "ok");
        });
    }

    @Test
    void predictsTheMedianOrTheModeWhenAsked() {
        KcdeModel model = KcdeModel.of(Stars.model());
        Row median = model.setPointEstimate("median").transform(Stars.table()).first();
        Row mode = model.setPointEstimate("mode").transform(Stars.table()).first();

        assertThat(median.getDouble(5))
                .isEqualTo(Stars.given(Stars.model(), median).median());
        assertThat(mode.getDouble(5)).isEqualTo(Stars.given(Stars.model(), mode).mode());
    }

    @Test
    void givesAwkwardRowsAStatus() {
        List<Row> rows = withAllOutputs()
                .transform(Stars.table(List.of(
                        RowFactory.create(null, 0.5, "u", null, null),
                        RowFactory.create(0.5, Double.NaN, "u", null, null),
                        RowFactory.create(Double.POSITIVE_INFINITY, 0.5, "u", null, null),
                        RowFactory.create(0.5, 0.5, null, null, null),
                        RowFactory.create(0.5, 0.5, "z", null, null),
                        RowFactory.create(Double.MAX_VALUE, -1e300, "u", null, null),
                        Stars.ROWS.get(0))))
                .select("prediction", "q", "interval", "density", "status")
                .collectAsList();

        assertThat(rows.subList(0, 4)).containsOnly(RowFactory.create(null, null, null, null, "missing"));
        assertThat(rows.subList(4, 7))
                .allSatisfy(row -> assertThat(row.getDouble(0)).isFinite())
                .map(row -> row.getString(4))
                .containsExactly("extrapolated", "extrapolated", "ok");
    }

    @Test
    void takesAVectorWithoutMetadataAsTheCoreTakesAnArray() {
        KcdeModel model = KcdeModel.of(Stars.model()).setFeaturesCol("features");

        assertThat(model.transform(Stars.vectors(Vectors.dense(0.2, 0.4, 1), null, Vectors.dense(0.2, Double.NaN, 1)))
                        .collectAsList())
                .map(row -> row.get(2))
                .containsExactly(Stars.model().given(0.2, 0.4, 1).mean(), null, null);
        assertThatThrownBy(() ->
                        model.transform(Stars.vectors(Vectors.dense(0.2, 0.4))).collectAsList())
                .hasStackTraceContaining("has 2 features, not 3");
    }

    @Test
    void matchesAVectorsColumnsAndLevelsByName() {
        KcdeModel model = KcdeModel.of(Stars.model()).setFeaturesCol("features");
        Dataset<Row> table = indexed(Stars.table().withColumnRenamed("band", "text"), "text", "band");

        Dataset<Row> output = model.transform(assembled(table, "band", "w", "b", "a"));

        Stars.assertPredictsAs(Stars.model(), output.withColumn("band", functions.col("text")));
        assertThatThrownBy(() -> model.transform(assembled(table, "b", "w", "band")))
                .hasMessageContaining("neither all the names nor the order");
        assertThatThrownBy(() -> model.transform(assembled(table, "a", "b"))).hasMessageContaining("needs 3 features");
        assertThatThrownBy(() -> model.transform(assembled(table, "a", "b", "w")))
                .hasMessageContaining("'w' holds numbers");
    }

    @Test
    void readsANumberAsTheLevelThatItSpells() {
        String[] plates = {"7", "7", "30", "30", "2d", "2d"};
        Model core = Kcde.rule()
                .fit(Sample.builder()
                        .categorical("plate.id", plates)
                        .y("y", new double[] {1, 2, 11, 12, 31, 32})
                        .build());
        Dataset<Row> table = LocalSpark.session().sql("select explode(array(30, 7, 2)) as `plate.id`");

        assertThat(KcdeModel.of(core).transform(table).collectAsList())
                .map(row -> row.getDouble(1))
                .containsExactlyElementsOf(Stream.of("30", "7", "unseen")
                        .map(level -> core.given(Map.of("plate.id", level)).mean())
                        .toList());
    }

    @Test
    void queriesOnceARowAndOnlyTheRowsThatOtherFiltersKeep() {
        String plan = withAllOutputs()
                .transform(Stars.table().repartition(2))
                .filter("status = 'ok' and prediction > 0 and w = 2")
                .select("prediction", "q", "interval.lower", "interval.upper")
                .queryExecution()
                .optimizedPlan()
                .toString();

        assertThat(plan).containsOnlyOnce("kcde(");
        assertThat(plan.substring(0, plan.indexOf("kcde("))).doesNotContain("w#");
    }

    @Test
    void addsOnlyTheColumnsThatAreSet() {
        KcdeModel model = KcdeModel.of(Stars.model()).setPredictionCol("");

        assertThat(model.transform(Stars.table()).schema()).isEqualTo(Stars.SCHEMA);
        assertThat(model.setStatusCol("s.1").transform(Stars.table()).schema())
                .isEqualTo(Stars.SCHEMA.add("s.1", "string"));
    }

    @Test
    void broadcastsOnceAndParsesOnce() throws IOException {
        SharedModel shared = SharedModel.of(Stars.model());
        SparkContext context = LocalSpark.session().sparkContext();
        byte[] onAnExecutor = shared.broadcast(context).value().clone();

        assertThat(shared.broadcast(context).id())
                .isEqualTo(shared.broadcast(context).id());
        assertThat(onAnExecutor).isEqualTo(Stars.bytes(Stars.model()));
        assertThat(SharedModel.parsed(onAnExecutor))
                .isSameAs(SharedModel.parsed(onAnExecutor))
                .isNotSameAs(Stars.model());
    }
}

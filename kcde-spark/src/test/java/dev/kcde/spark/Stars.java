package dev.kcde.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** A small made-up table: numbers a and b, a category band, a weight w and the label. */
public final class Stars {
    static final StructType SCHEMA = StructType.fromDDL("a double, b double, band string, w double, label double");
    static final List<Row> ROWS = draw(120);

    private static Model model;

    private Stars() {}

    private static List<Row> draw(int count) {
        SplittableRandom random = new SplittableRandom(5);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            // By frequency the levels are u, g, r, which is not their sorted order.
            int level = new int[] {0, 0, 0, 1, 1, 2}[i % 6];
            double a = random.nextDouble();
            double b = random.nextDouble();
            double label = Math.sin(6 * a) + b + 2 * level + random.nextDouble();
            rows.add(RowFactory.create(a, b, List.of("u", "g", "r").get(level), 1.0 + i % 3, label));
        }
        return rows;
    }

    public static Dataset<Row> table() {
        return table(ROWS);
    }

    static Dataset<Row> table(List<Row> rows) {
        return LocalSpark.session().createDataFrame(rows, SCHEMA);
    }

    static Dataset<Row> vectors(Vector... vectors) {
        List<Row> rows = IntStream.range(0, vectors.length)
                .mapToObj(i -> RowFactory.create(vectors[i], (double) i))
                .toList();
        StructType schema =
                new StructType().add("features", SQLDataTypes.VectorType()).add("label", "double");
        return LocalSpark.session().createDataFrame(rows, schema);
    }

    static double[] column(String name) {
        return ROWS.stream()
                .mapToDouble(row -> row.getDouble(SCHEMA.fieldIndex(name)))
                .toArray();
    }

    static Sample.Builder sample() {
        return Sample.builder()
                .numeric("a", column("a"))
                .numeric("b", column("b"))
                .categorical("band", ROWS.stream().map(row -> row.getString(2)).toArray(String[]::new))
                .y("label", column("label"));
    }

    /** The default model, fitted without Spark. */
    public static synchronized Model model() {
        if (model == null) {
            model = Kcde.auto().fit(sample().build());
        }
        return model;
    }

    static KcdeEstimator estimator() {
        return new KcdeEstimator().setFeaturesCols(new String[] {"a", "b", "band"});
    }

    public static ConditionalDistribution given(Model model, Row row) {
        return model.given(Map.of("a", row.getAs("a"), "b", row.getAs("b"), "band", row.getAs("band")));
    }

    /** Requires one prediction for each row, equal to the bit to a core model's mean. */
    public static void assertPredictsAs(Model expected, Dataset<Row> predictions) {
        assertThat(predictions.collectAsList())
                .hasSameSizeAs(ROWS)
                .allSatisfy(row -> assertThat(row.<Double>getAs("prediction"))
                        .isEqualTo(given(expected, row).mean()));
    }

    static byte[] bytes(Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        model.write(out);
        return out.toByteArray();
    }
}

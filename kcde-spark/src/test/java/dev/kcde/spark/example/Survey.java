package dev.kcde.spark.example;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The cluster run's synthetic rows, each a function of its id, so that any process can make them again. */
final class Survey {
    static final int TRAINING_ROWS = 10_000;
    static final List<String> FEATURES = List.of("x1", "x2", "x3", "x4");
    private static final StructType SCHEMA = StructType.fromDDL("id long, x1 double, x2 double, x3 double, x4 double");

    private Survey() {}

    static double[] x(long id) {
        SplittableRandom random = new SplittableRandom(id);
        return new double[] {random.nextDouble(), random.nextDouble(), random.nextDouble(), random.nextDouble()};
    }

    /** Two branches of a sine, a smooth trend, and noise whose width varies. */
    private static double y(long id) {
        double[] x = x(id);
        SplittableRandom random = new SplittableRandom(id).split();
        double branch = random.nextDouble() < 0.2 ? -2.5 : 2.5;
        return branch * Math.sin(2 * Math.PI * x[0]) + 2 * x[1] * x[2] + (0.3 + x[3]) * random.nextGaussian();
    }

    /** Its ids are negative, so no query is a training row. */
    static Dataset<Row> training(SparkSession spark) {
        UDF1<Long, Double> y = Survey::y;
        return rows(spark, -TRAINING_ROWS, 0, 1)
                .withColumn("y", functions.udf(y, DataTypes.DoubleType).apply(functions.col("id")));
    }

    static Dataset<Row> rows(SparkSession spark, long from, long to, int files) {
        org.apache.spark.api.java.function.MapFunction<Long, Row> row = id -> {
            double[] x = x(id);
            return RowFactory.create(id, x[0], x[1], x[2], x[3]);
        };
        return spark.range(from, to, 1, files).map(row, Encoders.row(SCHEMA));
    }

    /** A hash of every bit of one row's outputs. The XOR of these stands for a set of rows in any order. */
    static long digest(long id, double mean, double lower, double upper, boolean extrapolated) {
        long hash = 2 * id + (extrapolated ? 1 : 0);
        for (double value : new double[] {mean, lower, upper}) {
            hash = new SplittableRandom(hash).nextLong() ^ Double.doubleToLongBits(value);
        }
        return hash;
    }
}

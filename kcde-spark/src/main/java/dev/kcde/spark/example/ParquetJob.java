package dev.kcde.spark.example;

import dev.kcde.InvalidInputException;
import dev.kcde.spark.KcdeEstimator;
import dev.kcde.spark.KcdeModel;
import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Fits on one Parquet table, and predicts every row of another. */
public final class ParquetJob {
    private static final String USAGE = """
            usage: ParquetJob TRAINING LABEL FEATURE,... QUERIES OUTPUT
            Writes OUTPUT/model, and OUTPUT/predictions: the queries with a mean, a 95% interval and a status.""";

    private ParquetJob() {}

    /** Runs the job, and exits with status 2 if its arguments or data cannot be used. */
    public static void main(String[] args) throws IOException {
        if (args.length != 5) {
            refuse(USAGE);
        }
        try (SparkSession spark = SparkSession.builder().appName("kcde").getOrCreate()) {
            run(spark, args[0], args[1], args[2].split(","), args[3], args[4]);
        } catch (InvalidInputException e) {
            refuse("error: " + e.getMessage());
        }
    }

    static void run(SparkSession spark, String training, String label, String[] features, String queries, String output)
            throws IOException {
        KcdeEstimator estimator = new KcdeEstimator()
                .setFeaturesCols(features)
                .setLabelCol(label)
                .setIntervalCol("interval")
                .setStatusCol("status");
        Dataset<Row> catalogue = spark.read().parquet(queries);
        KcdeModel model = estimator.fit(spark.read().parquet(training));
        Dataset<Row> predictions = model.transform(catalogue);
        model.save(output + "/model");
        predictions.write().parquet(output + "/predictions");
    }

    private static void refuse(String message) {
        System.err.println(message);
        System.exit(2);
    }
}

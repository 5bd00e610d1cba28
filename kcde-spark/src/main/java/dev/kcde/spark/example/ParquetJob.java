package dev.kcde.spark.example;

import dev.kcde.InvalidInputException;
import dev.kcde.spark.KcdeEstimator;
import dev.kcde.spark.KcdeModel;
import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/** Fits on one Parquet table, and predicts every row of another. */
public final class ParquetJob {
    private static final String USAGE = """
            usage: ParquetJob TRAINING LABEL FEATURE,... QUERIES OUTPUT [--interval]
            Writes OUTPUT/model, and OUTPUT/predictions: the queries with a mean, a status and, if asked, a 95% interval.""";

    private ParquetJob() {}

    /** Runs the job, and exits with status 2 if it refuses its arguments or data. */
    public static void main(String[] args) throws IOException {
        try (SparkSession spark = SparkSession.builder().appName("kcde").getOrCreate()) {
            run(spark, args);
        } catch (InvalidInputException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    static void run(SparkSession spark, String... args) throws IOException {
        boolean interval = args.length == 6 && args[5].equals("--interval");
        if (args.length != 5 && !interval) {
            throw new InvalidInputException("wrong arguments\n" + USAGE);
        }
        Path output = new Path(args[4]);
        if (output.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(output)) {
            throw new InvalidInputException(output + " already exists");
        }
        Dataset<Row> training = spark.read().parquet(args[0]);
        Dataset<Row> queries = spark.read().parquet(args[3]);
        KcdeModel model = new KcdeEstimator()
                .setLabelCol(args[1])
                .setFeaturesCols(args[2].split(","))
                .setIntervalCol(interval ? "interval" : "")
                .setStatusCol("status")
                .fit(training);
        Dataset<Row> predictions = model.transform(queries);
        model.save(output + "/model");
        withoutDictionariesOfDoubles(predictions).parquet(output + "/predictions");
    }

    /** Doubles seldom repeat, so Parquet would build a dictionary of each column in each file, and then give it up. */
    private static DataFrameWriter<Row> withoutDictionariesOfDoubles(Dataset<Row> table) {
        DataFrameWriter<Row> writer = table.write();
        for (StructField field : table.schema().fields()) {
            if (field.dataType().equals(DataTypes.DoubleType)) {
                writer = writer.option("parquet.enable.dictionary#" + field.name(), false);
            }
        }
        return writer;
    }
}

package dev.kcde.spark.example;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The driver of scripts/spark-cluster-run: the example job on executors in their own JVMs, one of which is killed. */
public final class ClusterRun {
    static final int EXECUTORS = 2;
    static final int FILES = 48;
    /** The core library predicts one row in this many. */
    static final int CORE_STEP = 20;
    /** Whether each row also gets an interval, which costs more than the rest of its query. */
    static final boolean INTERVAL = "interval".equals(System.getenv("KCDE_OUTPUTS"));

    /** What the output holds, read back from its files. */
    record Audit(long rows, long distinctIds, long lowestId, long highestId, long unanswered, long digest) {}

    private ClusterRun() {}

    /** Takes the number of query rows, a folder to work in, and a folder for the report. */
    public static void main(String[] args) throws IOException, InterruptedException {
        long rows = Long.parseLong(args[0]);
        Path work = Path.of(args[1]);
        String training = work.resolve("training").toString();
        String queries = work.resolve("queries").toString();
        Path output = work.resolve("output");
        StageWatch watch = new StageWatch();
        StageWatch.Result stage;
        Audit audit;
        try (SparkSession spark = SparkSession.builder()
                .master("local-cluster[" + EXECUTORS + ",1,1024]")
                .config("spark.sql.files.minPartitionNum", FILES)
                .config("spark.sql.shuffle.partitions", 2 * EXECUTORS)
                .getOrCreate()) {
            System.out.println("Writing " + rows + " query rows");
            Survey.training(spark).write().parquet(training);
            Survey.rows(spark, 0, rows, FILES).write().parquet(queries);

            System.out.println("Running the example job");
            spark.sparkContext().addSparkListener(watch);
            spark.sparkContext().setLocalProperty(StageWatch.MARK, "true");
            String[] job = {training, "y", String.join(",", Survey.FEATURES), queries, output.toString(), "--interval"};
            ParquetJob.run(spark, INTERVAL ? job : Arrays.copyOf(job, job.length - 1));
            spark.sparkContext().setLocalProperty(StageWatch.MARK, null);
            stage = watch.await();

            System.out.println("Checking its output");
            audit = audit(spark.read().parquet(output.resolve("predictions").toString()));
        }
        System.out.println("Running the core library alone");
        CoreRun.Result core = CoreRun.fork(output.resolve("model/data/model.kcde"), rows, CORE_STEP);
        ClusterReport report =
                new ClusterReport(rows, stage, audit, core, parses(Path.of(System.getenv("SPARK_HOME"), "work")));
        report.write(Path.of(args[2]));
        System.out.println(report.markdown());
        System.exit(report.isSound() ? 0 : 1);
    }

    private static Audit audit(Dataset<Row> written) {
        Dataset<Row> output =
                INTERVAL ? written : written.selectExpr("*", "struct(0d as lower, 0d as upper) as `interval`");
        Row tally = output.selectExpr(
                        "count(*)",
                        "count(distinct id)",
                        "min(id)",
                        "max(id)",
                        "count_if(prediction is null or `interval` is null or status is null)")
                .first();
        long digest = output.filter("id % " + CORE_STEP + " = 0")
                .selectExpr("id", "prediction", "`interval`.lower", "`interval`.upper", "status = 'extrapolated'")
                .javaRDD()
                .map(row -> Survey.digest(
                        row.getLong(0), row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getBoolean(4)))
                .fold(0L, (a, b) -> a ^ b);
        return new Audit(
                tally.getLong(0), tally.getLong(1), tally.getLong(2), tally.getLong(3), tally.getLong(4), digest);
    }

    /** For each executor, the lines of its log that say it parsed a model. */
    private static List<List<String>> parses(Path logs) throws IOException {
        List<List<String>> parses = new ArrayList<>();
        try (Stream<Path> files = Files.walk(logs)) {
            for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
                parses.add(Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> line.contains("Parsed a KCDE model"))
                        .toList());
            }
        }
        return parses;
    }
}

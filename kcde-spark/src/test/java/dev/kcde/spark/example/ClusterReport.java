package dev.kcde.spark.example;

import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The cluster run's checks and figures, as CSV and Markdown. */
record ClusterReport(
        long rows, StageWatch.Result stage, ClusterRun.Audit audit, CoreRun.Result core, List<List<String>> parses) {
    private static final double BILLION = 1e9;

    private record Check(String claim, String found, boolean holds) {}

    private List<Check> checks() {
        List<String> lines = parses.stream().flatMap(List::stream).toList();
        return List.of(
                new Check(
                        "An executor was killed during a task",
                        text(
                                "SIGKILL after %d tasks; task attempts lost: %d",
                                stage.tasksBeforeKill(), stage.lostTasks()),
                        stage.tasksBeforeKill() > 0 && stage.lostTasks() > 0),
                new Check(
                        "No row is lost",
                        text(
                                "%,d distinct ids, from %,d to %,d",
                                audit.distinctIds(), audit.lowestId(), audit.highestId()),
                        audit.distinctIds() == rows && audit.lowestId() == 0 && audit.highestId() == rows - 1),
                new Check("No row is doubled", text("%,d rows", audit.rows()), audit.rows() == audit.distinctIds()),
                new Check(
                        "Every row is answered",
                        text("%,d rows with a null", audit.unanswered()),
                        audit.unanswered() == 0),
                new Check(
                        "The numbers are the core library's, to the bit",
                        text(
                                "hash of %,d rows: %016x in Spark, %016x in the core",
                                core.rows(), audit.digest(), core.digest()),
                        audit.digest() == core.digest()),
                new Check(
                        "Each executor parsed the model once",
                        text("%d parses in the logs of %d executors", lines.size(), stage.executors()),
                        lines.size() == stage.executors() && parses.stream().allMatch(log -> log.size() <= 1)),
                new Check(
                        "The executors ran the same inner loops as the core",
                        core.loops(),
                        lines.stream().allMatch(line -> line.endsWith(core.loops()))));
    }

    /** Speed is reported, and fails no run: it depends on what else the machine is doing. */
    boolean isSound() {
        return checks().stream().allMatch(Check::holds);
    }

    private double coreRate() {
        return core.rows() / (core.seconds() * ClusterRun.EXECUTORS);
    }

    private double stageRate() {
        return rows / (stage.seconds() * ClusterRun.EXECUTORS);
    }

    private double taskRate() {
        return rows / stage.taskSeconds();
    }

    void write(Path folder) throws IOException {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("training_rows", Survey.TRAINING_ROWS);
        figures.put("outputs", System.getenv("KCDE_OUTPUTS"));
        figures.put("query_rows", rows);
        figures.put("output_rows", audit.rows());
        figures.put("distinct_ids", audit.distinctIds());
        figures.put("cores", ClusterRun.EXECUTORS);
        figures.put("lost_tasks", stage.lostTasks());
        figures.put("stage_seconds", stage.seconds());
        figures.put("task_seconds", stage.taskSeconds());
        figures.put("core_rows", core.rows());
        figures.put("core_seconds", core.seconds());
        figures.put("spark_rows_per_core_second", stageRate());
        figures.put("core_rows_per_core_second", coreRate());
        figures.put("ratio", stageRate() / coreRate());
        figures.put("checks_hold", isSound());
        String values = figures.values().stream().map(Object::toString).collect(Collectors.joining(","));
        save(folder.resolve("cluster-run.csv"), String.join(",", figures.keySet()) + "\n" + values + "\n");
        save(folder.resolve("cluster-run.md"), markdown());
    }

    private static void save(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    String markdown() {
        StringBuilder page = new StringBuilder(method());
        page.append("\n## Checks\n\n| Claim | Found | Holds |\n|---|---|---|\n");
        checks().forEach(check -> page.append(
                text("| %s | %s | %s |\n", check.claim(), check.found(), check.holds() ? "yes" : "**no**")));
        page.append(speed());
        page.append(text("""

                ## A billion rows (extrapolated)

                Not measured: 10⁹ divided by the whole stage's rate above, which is %,.1f core-hours. It assumes the same model,
                outputs and CPU, and storage that keeps up. Predicting needs no shuffle, so the time is taken to fall in
                proportion to the cores. Starting the cluster and fitting come on top.

                | Cores | Minutes (extrapolated) |
                |--:|--:|
                """, BILLION / stageRate() / 3600));
        for (int cores : new int[] {ClusterRun.EXECUTORS, 16, 128, 512}) {
            page.append(text("| %d | %,.1f |\n", cores, BILLION / stageRate() / cores / 60));
        }
        return page.toString();
    }

    private String method() {
        return text(
                """
                # Spark with separate executors

                Written by `scripts/spark-cluster-run --rows %d --outputs %s`.

                The example job fits the default model, auto, on %,d synthetic rows with %d x columns. It then reads %,d
                query rows from %d Parquet files, and writes each to Parquet with its %s and
                status. It has %d executors of one core, each a JVM on loopback; Spark replaces the one that is killed.

                Spark %s, Java %s, %s, %s, %d cores.
                """,
                rows,
                System.getenv("KCDE_OUTPUTS"),
                Survey.TRAINING_ROWS,
                Survey.FEATURES.size(),
                rows,
                ClusterRun.FILES,
                ClusterRun.INTERVAL ? "mean, narrowest 95% interval" : "mean",
                ClusterRun.EXECUTORS,
                org.apache.spark.package$.MODULE$.SPARK_VERSION(),
                Runtime.version(),
                System.getProperty("os.name"),
                System.getenv("KCDE_CPU"),
                Runtime.getRuntime().availableProcessors());
    }

    private String speed() {
        return text(
                """

                ## Speed

                | | Rows | Core-seconds | Rows a second for each core | Share of the core library's |
                |---|--:|--:|--:|--:|
                | The core library | %,d | %,.1f | %,.0f | |
                | Spark, the whole stage | %,d | %,.1f | %,.0f | %.0f%% |
                | Spark, the tasks that finished | %,d | %,.1f | %,.0f | %.0f%% |

                The whole stage is timed on the wall clock, so it includes Parquet both ways, JIT
                warm-up, the killed task and the wait for a new executor, but not the fit. The core library has the same model
                file, outputs and JVM options, and a thread for each of Spark's cores. It is timed once, after a warm-up, on
                one query row in %d, with no reading or writing.
                """,
                core.rows(),
                core.seconds() * ClusterRun.EXECUTORS,
                coreRate(),
                rows,
                stage.seconds() * ClusterRun.EXECUTORS,
                stageRate(),
                100 * stageRate() / coreRate(),
                rows,
                stage.taskSeconds(),
                taskRate(),
                100 * taskRate() / coreRate(),
                ClusterRun.CORE_STEP);
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}

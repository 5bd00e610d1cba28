package dev.kcde.spark.example;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Kcde;
import dev.kcde.Model;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The core library alone, in a JVM of its own, on every n-th query row: the yardstick for Spark's speed and numbers. */
final class CoreRun {
    private static final int WARM_UP_ROWS = 100_000;
    private static final Interval NO_INTERVAL = new Interval(0, 0);

    record Result(long rows, double seconds, long digest, String loops) {}

    private CoreRun() {}

    /** Starts a JVM with the executors' options and waits for it. */
    static Result fork(Path model, long rows, int step) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                List.of(System.getProperty("spark.executor.extraJavaOptions").split(" ")));
        command.addAll(List.of("-Xmx1g", "-cp", System.getenv("KCDE_CLASS_PATH"), CoreRun.class.getName()));
        command.addAll(List.of(model.toString(), Long.toString(rows), Integer.toString(step)));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] words = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .strip()
                .split(" ", 4);
        if (process.waitFor() != 0) {
            throw new IOException("the core library's run failed");
        }
        return new Result(Long.parseLong(words[0]), Double.parseDouble(words[1]), Long.parseLong(words[2]), words[3]);
    }

    public static void main(String[] args) throws IOException {
        Model model = Model.load(Path.of(args[0]));
        int step = Integer.parseInt(args[2]);
        long count = (Long.parseLong(args[1]) + step - 1) / step;
        predict(model, WARM_UP_ROWS, 1);
        long start = System.nanoTime();
        long digest = predict(model, count, step);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.println(count + " " + seconds + " " + digest + " " + Kcde.vectorStatus());
    }

    /** As many threads as Spark has cores, so that both share the memory and caches alike. */
    private static long predict(Model model, long count, int step) {
        List<CompletableFuture<Long>> threads = IntStream.range(0, ClusterRun.EXECUTORS)
                .mapToObj(first -> CompletableFuture.supplyAsync(
                        () -> predictShare(model, first, count, step), task -> new Thread(task).start()))
                .toList();
        return threads.stream().mapToLong(CompletableFuture::join).reduce(0, (a, b) -> a ^ b);
    }

    private static long predictShare(Model model, int first, long count, int step) {
        long digest = 0;
        for (long i = first; i < count; i += ClusterRun.EXECUTORS) {
            ConditionalDistribution f = model.given(Survey.x(i * step));
            Interval interval = ClusterRun.INTERVAL ? f.narrowestInterval(0.95) : NO_INTERVAL;
            digest ^= Survey.digest(i * step, f.mean(), interval.lower(), interval.upper(), f.isExtrapolated());
        }
        return digest;
    }
}

package dev.kcde.spark.example;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.TaskInfo;

/** Times the stage that predicts, and kills one of this run's own executors in the middle of a task. */
final class StageWatch extends SparkListener {
    /** The local property that marks the example job's stages. */
    static final String MARK = "kcde.watched";

    record Result(double seconds, double taskSeconds, int lostTasks, int executors, int tasksBeforeKill) {}

    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final Set<String> executors = new HashSet<>();
    private int stage = -1;
    private int finished;
    private int lost;
    private long taskMillis;
    private long shortestMillis = Long.MAX_VALUE;
    private volatile int tasksBeforeKill = -1;

    Result await() {
        return result.orTimeout(1, TimeUnit.MINUTES).join();
    }

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted event) {
        if (event.properties().getProperty(MARK) != null && event.stageInfo().numTasks() >= ClusterRun.FILES) {
            stage = event.stageInfo().stageId();
        }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
        if (event.stageId() != stage) {
            return;
        }
        TaskInfo task = event.taskInfo();
        executors.add(task.executorId());
        if (event.reason() instanceof ExecutorLostFailure) {
            lost++;
        }
        if (task.successful()) {
            taskMillis += task.duration();
            shortestMillis = Math.min(shortestMillis, task.duration());
            if (++finished == ClusterRun.FILES / 3) {
                // The executor that has just finished a task is starting its next.
                int done = finished;
                CompletableFuture.delayedExecutor(shortestMillis / 2, TimeUnit.MILLISECONDS)
                        .execute(() -> kill(task.executorId(), done));
            }
        }
    }

    /** Looks only among this JVM's children, which is where the local cluster's workers start executors. */
    private void kill(String executor, int done) {
        List<String> flag = List.of("--executor-id", executor);
        ProcessHandle.current()
                .children()
                .filter(child -> Collections.indexOfSubList(
                                List.of(child.info().arguments().orElse(new String[0])), flag)
                        >= 0)
                .findFirst()
                .filter(ProcessHandle::destroyForcibly)
                .ifPresent(child -> {
                    tasksBeforeKill = done;
                    System.out.println("Killed executor " + executor + ", process " + child.pid());
                });
    }

    @Override
    public void onStageCompleted(SparkListenerStageCompleted event) {
        if (event.stageInfo().stageId() == stage) {
            long millis = (Long) event.stageInfo().completionTime().get()
                    - (Long) event.stageInfo().submissionTime().get();
            result.complete(new Result(millis / 1e3, taskMillis / 1e3, lost, executors.size(), tasksBeforeKill));
        }
    }
}

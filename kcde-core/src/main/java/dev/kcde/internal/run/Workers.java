package dev.kcde.internal.run;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the calling thread and some helpers. Callers cut work into tasks without regard to the
 * thread count and combine results in task order, which is what makes every result repeatable to the bit.
 */
public final class Workers {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "kcde-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;

    public Workers(int threads) {
        this.threads = threads;
    }

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Throws {@link CancellationException} if this thread was interrupted, and leaves its flag set. */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** Runs tasks 0 to {@code tasks - 1}, started in that order, and returns when all have ended. */
    public void run(int tasks, IntConsumer task) {
        run(tasks, task, fraction -> {});
    }

    /** As {@link #run(int, IntConsumer)}, telling the calling thread what share of the tasks has started. */
    public void run(int tasks, IntConsumer task, DoubleConsumer progress) {
        // The helpers may take every task, and they cannot see the caller's flag.
        checkInterrupt();
        Job job = new Job(tasks, task);
        for (int helper = 1; helper < Math.min(threads, tasks); helper++) {
            HELPERS.execute(job::help);
        }
        job.work(progress);
        job.finish();
        progress.accept(1);
    }

    private static final class Job {
        private final int tasks;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        private final Phaser busy = new Phaser(1);

        Job(int tasks, IntConsumer task) {
            this.tasks = tasks;
            this.task = task;
        }

        /** A helper that wakes after the job has ended finds no task, and nobody waits for it. */
        void help() {
            busy.register();
            try {
                work(fraction -> {});
            } finally {
                busy.arriveAndDeregister();
            }
        }

        void work(DoubleConsumer progress) {
            try {
                for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
                    checkInterrupt();
                    task.accept(i);
                    progress.accept((i + 1.0) / tasks);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(tasks);
            }
        }

        void finish() {
            busy.awaitAdvance(busy.arriveAndDeregister());
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}

package dev.kcde.bridge;

import dev.kcde.Bands;
import dev.kcde.Estimator;
import dev.kcde.JointModel;
import dev.kcde.JointSample;
import dev.kcde.Model;
import dev.kcde.Progress;
import dev.kcde.Sample;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/**
 * Work on a thread of its own. The caller waits a little at a time, and so can notice Ctrl-C and cancel it.
 *
 * @param <T> what the work gives
 */
public final class Job<T> {
    private final FutureTask<T> task;
    private final Thread thread;
    private volatile String stage = "";

    private Job(Function<Progress, T> work) {
        task = new FutureTask<>(() -> work.apply((name, fraction) -> stage = name));
        thread = new Thread(task, "kcde-job");
        thread.setDaemon(true);
    }

    static <T> Job<T> start(Function<Progress, T> work) {
        Job<T> job = new Job<>(work);
        job.thread.start();
        return job;
    }

    /** Starts a fit. */
    public static Job<Model> fit(Estimator estimator, Sample sample) {
        return start(progress -> estimator.progress(progress).fit(sample));
    }

    /** Starts a fit of several responses. */
    public static Job<JointModel> fit(Estimator estimator, JointSample sample) {
        return start(progress -> estimator.progress(progress).fitJoint(sample));
    }

    /** Starts the refits behind error bands. */
    public static Job<Bands> bands(Model model, int resamples, long seed, int threads) {
        return start(progress -> Bands.of(model, resamples, seed, threads, progress));
    }

    /** Waits at most this long, and returns whether the work has ended. */
    public boolean endsWithin(long milliseconds) throws InterruptedException {
        thread.join(milliseconds);
        return !thread.isAlive();
    }

    /** Returns the few words that the work last reported. */
    public String stage() {
        return stage;
    }

    /** Interrupts the work, which ends soon after. */
    public void cancel() {
        task.cancel(true);
    }

    /** Waits for the result, or throws what the work threw. */
    public T result() throws InterruptedException {
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw new IllegalStateException(e);
        }
    }
}

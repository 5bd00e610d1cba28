package dev.kcde.datasets.internal.binary;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.internal.run.Workers;
import java.util.concurrent.CancellationException;

/** Runs a library's decoder, whose every way of failing on a bad file becomes one clear refusal. */
public final class Decoding {
    private final String format;
    private final Report report;

    /** A call into the library. */
    @FunctionalInterface
    public interface Step<T> {
        T run() throws Exception;
    }

    public Decoding(String format, Report report) {
        this.format = format;
        this.report = report;
    }

    public Report report() {
        return report;
    }

    public <T> T run(Step<T> step) {
        try {
            return step.run();
        } catch (Exception | OutOfMemoryError | StackOverflowError e) {
            throw explain(e);
        }
    }

    /** Returns what to throw for a failure of the library. */
    RuntimeException explain(Throwable failure) {
        if (failure instanceof CancellationException cancelled) {
            return cancelled;
        }
        Workers.checkInterrupt();
        if (failure instanceof OutOfMemoryError) {
            return report.refusal("the " + format + " is damaged, or unpacks past the limit of Java's heap", failure);
        }
        String detail = "";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidInputException refusal) {
                return refusal;
            }
            detail = cause.getMessage() == null ? detail : " (" + Report.quote(cause.getMessage()) + ")";
        }
        return report.refusal(
                "the " + format + " is damaged or cut short, or of a kind that cannot be read" + detail, failure);
    }

    public void require(boolean sound, String fault) {
        if (!sound) {
            throw damaged(fault);
        }
    }

    public InvalidInputException damaged(String fault) {
        return report.refusal("the " + format + " is damaged or cut short: " + fault);
    }
}

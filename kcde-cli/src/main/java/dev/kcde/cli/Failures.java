package dev.kcde.cli;

import dev.kcde.InvalidInputException;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.StandardOutput;
import dev.kcde.cli.terminal.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a plain message and an exit status. */
final class Failures {
    private static final long MEGABYTE = 1 << 20;

    private static final Pattern CONSTANTS = Pattern.compile("\\[([A-Z_, ]+)] \\(case-insensitive\\)");

    private Failures() {}

    static int report(Throwable thrown, Terminal terminal, boolean debug) {
        Throwable cause = unwrap(thrown);
        if (cause instanceof StandardOutput.ReaderGone) {
            // As in "kcde predict … | head": the reader has all that it wants.
            terminal.clearProgress();
            return ExitStatus.OK;
        }
        terminal.flushQuietly();
        int status = describe(cause, terminal);
        if (debug) {
            cause.printStackTrace(terminal.err());
        }
        terminal.err().flush();
        return status;
    }

    private static int describe(Throwable cause, Terminal terminal) {
        if (cause instanceof ParameterException refusal) {
            terminal.error(plainly(refusal));
            if (refusal instanceof UnmatchedArgumentException unmatched) {
                Spelling.suggest(unmatched).ifPresent(word -> terminal.note("Did you mean '" + word + "'?"));
            }
            terminal.note("See '" + refusal.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return ExitStatus.BAD_INPUT;
        }
        if (cause instanceof InvalidInputException || cause instanceof InvalidPathException) {
            terminal.error(String.valueOf(cause.getMessage()));
            return ExitStatus.BAD_INPUT;
        }
        if (cause instanceof IOException failure) {
            terminal.error(plainly(failure));
            return ExitStatus.BAD_INPUT;
        }
        if (cause instanceof OutOfMemoryError) {
            long limit = Runtime.getRuntime().maxMemory() / MEGABYTE;
            terminal.error("out of memory, with a heap of " + limit + " MB. Give Java more, for example with"
                    + " KCDE_JAVA_OPTS=-Xmx" + (limit / 512 + 1) + "g");
        } else if (cause instanceof CancellationException) {
            terminal.error("interrupted");
        } else {
            terminal.error("a fault in kcde: " + cause + ". Please report it, with the output of --debug.");
        }
        return ExitStatus.FAILED;
    }

    private static Throwable unwrap(Throwable thrown) {
        Throwable inner = thrown.getCause();
        boolean isWrapper = thrown instanceof CommandLine.ExecutionException
                || thrown instanceof UncheckedIOException
                || thrown instanceof ExecutionException
                || thrown instanceof CompletionException;
        return isWrapper && inner != null ? unwrap(inner) : thrown;
    }

    /** Picocli speaks of Java's types and constants. */
    private static String plainly(ParameterException refusal) {
        String message = String.valueOf(refusal.getMessage())
                .replaceFirst("^Error: ", "")
                .replaceFirst("is not (an int|a long)$", "is not a whole number in range");
        return CONSTANTS.matcher(message).replaceFirst(names -> names.group(1).toLowerCase(Locale.ROOT));
    }

    /** The JDK's file exceptions often give only the path, and leave the cause to their class name. */
    private static String plainly(IOException failure) {
        if (failure instanceof FileSystemException refusal && refusal.getReason() == null) {
            return refusal.getFile() + ": " + reason(refusal);
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static String reason(FileSystemException refusal) {
        if (refusal instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (refusal instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (refusal instanceof FileAlreadyExistsException || refusal instanceof NotDirectoryException) {
            return "a file is in the way";
        }
        return "cannot be used";
    }
}

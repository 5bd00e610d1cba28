package dev.kcde.cli.terminal;

import dev.kcde.Progress;
import dev.kcde.cli.format.Text;
import dev.kcde.internal.io.AtomicFile;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A command's three streams. Results go to {@link #out}; progress, notes and warnings go to standard error. */
public final class Terminal {
    private final InputStream in;
    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressDisplay progress;

    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean errIsScreen) {
        this.in = in;
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
        this.progress = new ProgressDisplay(this.err, errIsScreen);
        this.bytes = new BufferedOutputStream(new StandardOutput(out, progress), 1 << 16);
        this.out = new PrintWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), true);
    }

    public static Terminal ofProcess() {
        boolean isScreen = Boolean.getBoolean("kcde.screen");
        Terminal terminal =
                new Terminal(System.in, new FileOutputStream(FileDescriptor.out), standardError(), isScreen);
        if (isScreen) {
            // After Ctrl-C, the shell's prompt would land in the middle of the bar.
            Runtime.getRuntime().addShutdownHook(new Thread(terminal.progress::end));
        }
        return terminal;
    }

    /**
     * The launcher filters descriptor 2 to hide the JVM's incubator warning, and hands over the real standard error
     * under another number. Writing there keeps our messages in order with the results and ahead of the exit.
     */
    private static OutputStream standardError() {
        Integer number = Integer.getInteger("kcde.stderr");
        if (number == null) {
            return System.err;
        }
        try {
            Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
            return byNumber.trySetAccessible() ? new FileOutputStream(byNumber.newInstance(number)) : System.err;
        } catch (ReflectiveOperationException e) {
            return System.err;
        }
    }

    public InputStream in() {
        return in;
    }

    /** Returns standard output as UTF-8 text. Each {@code println} flushes. */
    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    /** Returns the display for long work: a bar on a screen, and a line now and then elsewhere. */
    public Progress progress() {
        return progress;
    }

    public void note(String message) {
        progress.clear();
        err.println(Text.printable(message));
    }

    public void warn(String message) {
        note("warning: " + message);
    }

    public void error(String message) {
        note("error: " + message);
    }

    /** Writes to a file, whole or not at all, or to standard output if the file is null or {@code -}. */
    public void write(@Nullable Path file, AtomicFile.Content content) throws IOException {
        if (isStandardStream(file)) {
            out.flush();
            content.writeTo(bytes);
            bytes.flush();
        } else {
            AtomicFile.write(Objects.requireNonNull(file), content);
        }
    }

    /** Where the shell has sent standard output to a file, writing to it by name would replace that file. */
    public static boolean isStandardStream(@Nullable Path file) {
        return file == null || Set.of("-", "/dev/stdout", "/dev/fd/1").contains(file.toString());
    }

    public void clearProgress() {
        progress.clear();
    }

    public void flush() {
        progress.clear();
        out.flush();
        err.flush();
    }

    /** Flushes on the way to reporting a failure, which a second failure must not hide. */
    public void flushQuietly() {
        try {
            flush();
        } catch (UncheckedIOException | StandardOutput.ReaderGone e) {
            err.flush();
        }
    }
}

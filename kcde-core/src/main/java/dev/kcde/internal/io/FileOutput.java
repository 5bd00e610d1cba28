package dev.kcde.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A stream whose failures name the file that the user asked for. Closing it closes nothing. */
final class FileOutput extends OutputStream {
    private final Path target;
    private final OutputStream out;

    FileOutput(Path target, OutputStream out) {
        this.target = target;
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw naming(target, e);
        }
    }

    static IOException naming(Path target, IOException cause) {
        if (cause instanceof ClosedByInterruptException) {
            return cause;
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        IOException named =
                new FileSystemException(target.toString(), null, reason == null ? "it cannot be written" : reason);
        named.initCause(cause);
        return named;
    }
}

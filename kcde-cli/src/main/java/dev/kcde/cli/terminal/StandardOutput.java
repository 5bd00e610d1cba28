package dev.kcde.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Standard output whose failures are unchecked, because a {@code PrintWriter} would swallow checked ones. */
public final class StandardOutput extends OutputStream {
    private final OutputStream target;
    private final ProgressDisplay progress;

    public StandardOutput(OutputStream target, ProgressDisplay progress) {
        this.target = target;
        this.progress = progress;
    }

    /** The other end of the pipe was closed. */
    public static final class ReaderGone extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        progress.clear();
        try {
            target.write(bytes, offset, length);
        } catch (IOException e) {
            if (isBrokenPipe(e)) {
                throw new ReaderGone();
            }
            throw new UncheckedIOException(new IOException("cannot write to standard output: " + e.getMessage(), e));
        }
    }

    /** Only the message tells, and the system may translate it, so compare with a pipe broken on purpose. */
    private static boolean isBrokenPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("pipe")) {
            return true;
        }
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return message.equals(broken.getMessage());
        }
    }
}

package dev.kcde.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Writes a file beside its target and renames it, so that the target is always the old file or the whole new one. */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private AtomicFile() {}

    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Refuses a target that cannot be written, so that a caller can find out before long work. */
    public static void checkWritable(Path target) throws IOException {
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new FileSystemException(target.toString(), null, "it is a folder, not a file");
        }
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
        }
        if (!Files.isWritable(Files.exists(target) ? target : folder)) {
            throw new AccessDeniedException(target.toString(), null, "no permission to write there");
        }
    }

    public static void write(Path target, Content content) throws IOException {
        checkWritable(target);
        if (Files.exists(target) && (!Files.isRegularFile(target) || namesAnOpenStream(target))) {
            // A pipe or a device must be written to, not replaced.
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(target, StandardOpenOption.APPEND), BUFFER_BYTES)) {
                content.writeTo(out);
            }
            return;
        }
        Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        Path partial = real.resolveSibling(".kcde-" + Long.toHexString(new Random().nextLong()) + ".part");
        Thread cleaner = new Thread(() -> partial.toFile().delete());
        Runtime.getRuntime().addShutdownHook(cleaner);
        try {
            fill(partial, content);
            if (Files.exists(real)
                    && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(real));
            }
            Files.move(partial, real, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
            forget(cleaner);
        }
    }

    /** Such a name may lead to a regular file, which the shell holds open. */
    private static boolean namesAnOpenStream(Path target) {
        return target.toAbsolutePath().normalize().toString().matches("/dev/std(out|err)|/(dev|proc/[^/]+)/fd/\\d+");
    }

    private static void fill(Path partial, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES) {
                @Override
                public void close() throws IOException {
                    // The channel has to outlive any writer that the content wraps around this stream.
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    private static void forget(Thread cleaner) {
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException expected) {
            // The JVM is already stopping, and runs the hook.
        }
    }
}

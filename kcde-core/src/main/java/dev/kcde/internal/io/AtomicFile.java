package dev.kcde.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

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
            try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                fill(new FileOutput(target, out), content);
            }
            return;
        }
        Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        try (PartialFile partial = create(target, real)) {
            fill(new FileOutput(target, Channels.newOutputStream(partial.channel)), content);
            replace(target, real, partial);
        }
    }

    private static PartialFile create(Path target, Path real) throws IOException {
        try {
            return PartialFile.beside(real);
        } catch (IOException e) {
            throw FileOutput.naming(target, e);
        }
    }

    private static void replace(Path target, Path real, PartialFile partial) throws IOException {
        try {
            partial.channel.force(true);
            if (Files.exists(real)
                    && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(partial.path, Files.getPosixFilePermissions(real));
            }
            Files.move(partial.path, real, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw FileOutput.naming(target, e);
        }
    }

    /** Such a name may lead to a regular file, which the shell holds open. */
    private static boolean namesAnOpenStream(Path target) {
        return target.toAbsolutePath().normalize().toString().matches("/dev/std(out|err)|/(dev|proc/[^/]+)/fd/\\d+");
    }

    private static void fill(FileOutput file, Content content) throws IOException {
        OutputStream out = new BufferedOutputStream(file, BUFFER_BYTES);
        content.writeTo(out);
        out.flush();
    }
}

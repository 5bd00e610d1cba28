package dev.kcde.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/**
 * A hidden file that is filled and then renamed. Its writer holds a lock on it, which the system drops when a process
 * dies: so one that can be locked was left by a killed run, on this machine or another.
 */
final class PartialFile implements Closeable {
    private static final String PREFIX = ".kcde-";
    private static final String SUFFIX = ".part";

    /** Closing any channel to a file drops all of this process's locks on it, so its own files must not be probed. */
    private static final String OWN_PREFIX = PREFIX + randomName() + "-";

    final Path path;
    final FileChannel channel;
    private final Thread cleaner;

    private PartialFile(Path path) throws IOException {
        this.path = path;
        channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        cleaner = new Thread(() -> path.toFile().delete());
        unlessStopping(() -> Runtime.getRuntime().addShutdownHook(cleaner));
    }

    static PartialFile beside(Path target) throws IOException {
        clearAbandoned(target.resolveSibling("."));
        while (true) {
            PartialFile partial = new PartialFile(target.resolveSibling(OWN_PREFIX + randomName() + SUFFIX));
            try {
                partial.channel.lock();
            } catch (IOException | UnsupportedOperationException expected) {
                // Where files cannot be locked, nobody can take this one for abandoned.
            }
            // Another process may have cleared it before it was locked.
            if (Files.exists(partial.path)) {
                return partial;
            }
            partial.close();
        }
    }

    private static String randomName() {
        return Long.toHexString(new Random().nextLong());
    }

    private static void clearAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PartialFile::isAnothers)) {
            files.forEach(PartialFile::deleteUnlessLocked);
        } catch (IOException | DirectoryIteratorException expected) {
            // A folder can be writable without being readable.
        }
    }

    private static boolean isAnothers(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(PREFIX)
                && name.endsWith(SUFFIX)
                && !name.startsWith(OWN_PREFIX)
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    private static void deleteUnlessLocked(Path file) {
        try (FileChannel probe = FileChannel.open(file, StandardOpenOption.WRITE)) {
            if (probe.tryLock() != null) {
                Files.delete(file);
            }
        } catch (IOException | OverlappingFileLockException | UnsupportedOperationException expected) {
            // It is another user's, in use, or already gone.
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        } finally {
            unlessStopping(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
        }
    }

    private static void unlessStopping(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException expected) {
            // The JVM is stopping: this write is itself in a hook, or the cleaner is about to run.
        }
    }
}

package dev.kcde.datasets;

import dev.kcde.InvalidInputException;
import dev.kcde.Progress;
import dev.kcde.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The folder that holds the files of the real data sets. Only {@link #fetch} uses the network. */
public final class DataFolder {
    private final Path path;

    private DataFolder(Path path) {
        this.path = path;
    }

    /** Returns the given folder; else the one that {@code KCDE_DATA_DIR} names; else one in the user's cache. */
    public static DataFolder locate(@Nullable Path explicit) {
        return new DataFolder(explicit != null ? explicit : standardPath(System.getenv(), System.getProperties()));
    }

    static Path standardPath(Map<String, String> environment, Properties system) {
        String named = environment.getOrDefault("KCDE_DATA_DIR", "");
        if (!named.isBlank()) {
            return Path.of(named);
        }
        String os = system.getProperty("os.name", "");
        boolean windows = os.startsWith("Windows");
        String cache = environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME", "");
        if (!cache.isBlank()) {
            return Path.of(cache, "kcde");
        }
        String belowHome = windows ? "AppData/Local" : os.startsWith("Mac") ? "Library/Caches" : ".cache";
        return Path.of(system.getProperty("user.home", "."), belowHome, "kcde");
    }

    /** Returns the folder, which need not exist yet. */
    public Path path() {
        return path;
    }

    /** Returns whether a data set is bundled or has a file here. The file's hash is not checked. */
    public boolean has(Dataset dataset) {
        return dataset.isBundled() || Files.isRegularFile(file(dataset));
    }

    /**
     * Returns a data set's x columns and y, in the file's order. Some files are sorted, so shuffle before slicing.
     *
     * @throws InvalidInputException if the file is absent or has the wrong hash
     * @throws UncheckedIOException if it cannot be read
     */
    public Sample load(Dataset dataset) {
        if (!has(dataset)) {
            throw new InvalidInputException(
                    file(dataset) + " is absent; get it with 'kcde data fetch " + dataset.id() + "'");
        }
        try {
            byte[] content = content(dataset);
            String mismatch = dataset.source().mismatch(content);
            if (mismatch != null) {
                throw new InvalidInputException(file(dataset) + " is not the expected file: " + mismatch
                        + "; replace it with 'kcde data fetch " + dataset.id() + "'");
            }
            return Preparation.prepare(dataset, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Downloads a data set's file unless it is here with the right hash. After a failure any earlier file is as it
     * was, and no part of the new one is left.
     *
     * @return whether it had to be downloaded
     * @throws IOException if it cannot be fetched or saved, or has the wrong hash
     */
    public boolean fetch(Dataset dataset, Progress progress) throws IOException {
        return !dataset.isBundled() && fetch(dataset.source(), progress);
    }

    boolean fetch(Source source, Progress progress) throws IOException {
        Path target = path.resolve(source.fileName());
        if (Files.isRegularFile(target)
                && Files.size(target) == source.bytes()
                && source.mismatch(Files.readAllBytes(target)) == null) {
            return false;
        }
        Download.fetch(source, target, progress);
        return true;
    }

    private Path file(Dataset dataset) {
        return path.resolve(dataset.fileName());
    }

    private byte[] content(Dataset dataset) throws IOException {
        try (InputStream in = dataset.isBundled()
                ? Objects.requireNonNull(DataFolder.class.getResourceAsStream(dataset.fileName()))
                : Files.newInputStream(file(dataset))) {
            // One byte more than is right spoils the hash, however large a wrong file may be.
            return in.readNBytes(Math.toIntExact(dataset.bytes()) + 1);
        }
    }
}

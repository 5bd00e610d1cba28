package dev.kcde.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --data-dir}. */
public final class DataDirOption {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            order = 903,
            description = "Folder of the real data sets (default: KCDE_DATA_DIR, else your cache folder).")
    private @Nullable Path folder;

    /** Returns the folder that was given, if any. */
    @Nullable
    public Path value() {
        return folder;
    }
}

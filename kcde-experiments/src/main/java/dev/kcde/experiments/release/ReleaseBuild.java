package dev.kcde.experiments.release;

import dev.kcde.InvalidInputException;
import dev.kcde.experiments.harness.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Builds the release from git history, unless that has been done. */
final class ReleaseBuild {
    private static final Duration LIMIT = Duration.ofHours(1);

    private ReleaseBuild() {}

    /**
     * Returns the command that starts it. That is its package's launcher, as ours is: its checkout's own script would
     * first look for changed sources, which would count against it.
     */
    static List<String> launcher(Path scripts) throws IOException {
        Path script = scripts.resolve("build-release");
        if (!Files.isRegularFile(script)) {
            throw new InvalidInputException("the release is built from git history, so this benchmark needs a checkout:"
                    + " there is no " + script);
        }
        Child child = Child.run(List.of("bash", script.toString()), LIMIT);
        if (!child.succeeded()) {
            throw new IOException("the build of the release " + child.failure());
        }
        Path builds = Path.of(child.out().strip(), "target", "launcher");
        String newest = Files.readString(builds.resolve("current")).strip();
        return List.of(
                "sh", builds.resolve(newest).resolve("kcde/kcde/bin/kcde").toString());
    }
}

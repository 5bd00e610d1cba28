package dev.kcde.experiments.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * A script that drives another tool.
 *
 * @param command the interpreter and the script; empty if the tool is absent
 * @param absence why it is absent
 */
public record Peer(List<String> command, String absence) {
    private static final Duration PROBE_LIMIT = Duration.ofMinutes(5);

    /** Finds a Python with a module: {@code KCDE_PYTHON} if it is set, else the one on the path or the system's. */
    public static Peer python(Path scripts, String script, String module) {
        return find(
                scripts.resolve("peers").resolve(script),
                candidates("KCDE_PYTHON", "python3", "/usr/bin/python3", "python"),
                List.of("-c", "import " + module),
                "no Python with " + module + " was found; install it, or name one in KCDE_PYTHON");
    }

    /** Finds an R with a package: {@code KCDE_RSCRIPT} if it is set, else the one on the path. */
    public static Peer r(Path scripts, String script, String library) {
        return find(
                scripts.resolve("peers").resolve(script),
                candidates("KCDE_RSCRIPT", "Rscript"),
                List.of("-e", "library(" + library + ")"),
                "no R with " + library + " was found; install it, or name its folder in R_LIBS");
    }

    public boolean isPresent() {
        return !command.isEmpty();
    }

    public Child run(Duration limit, Object... arguments) throws IOException {
        return Child.run(Child.with(command, arguments), limit);
    }

    private static List<String> candidates(String variable, String... usual) {
        String chosen = System.getenv(variable);
        return chosen == null || chosen.isEmpty() ? List.of(usual) : List.of(chosen);
    }

    private static Peer find(Path script, List<String> interpreters, List<String> probe, String absence) {
        if (!Files.isRegularFile(script)) {
            return new Peer(List.of(), "its script, " + script.getFileName() + ", is missing");
        }
        return interpreters.stream()
                .filter(interpreter -> works(Child.with(List.of(interpreter), probe.toArray())))
                .findFirst()
                .map(interpreter ->
                        new Peer(List.of(interpreter, script.toAbsolutePath().toString()), ""))
                .orElse(new Peer(List.of(), absence));
    }

    private static boolean works(List<String> command) {
        try {
            return Child.run(command, PROBE_LIMIT).succeeded();
        } catch (IOException notInstalled) {
            return false;
        }
    }
}

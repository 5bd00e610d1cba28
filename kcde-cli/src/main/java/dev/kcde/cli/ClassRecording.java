package dev.kcde.cli;

import dev.kcde.Model;
import dev.kcde.cli.terminal.ExitStatus;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Runs the common commands on small tables in the working folder, so that the launcher can archive their classes. */
final class ClassRecording {
    private static final List<String> COMMANDS = List.of(
            // Enough rows and columns for auto to try every learner.
            "generate bimodal-sine --rows 320 --irrelevant 3 -o t.csv",
            "fit t.csv --y y -o m --method fixed --json",
            "predict m t.csv",
            "fit t.csv --y y -o m --method adaptive",
            "predict m t.csv",
            "fit t.csv --y y -o m",
            "predict m t.csv --quantiles 0.05 --hdr --above 1 --grid 0:1:3 --bins 0:1:2 --keep y -o p.csv",
            "sample m t.csv",
            "score m t.csv",
            "validate t.csv --y y --method rule --folds 2 -o p.csv",
            "info m");

    private ClassRecording() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException, URISyntaxException {
        for (String command : COMMANDS) {
            int status = Main.runAsProcess(command.split(" "));
            if (status != ExitStatus.OK) {
                System.exit(status);
            }
        }
        loadWholeCore();
    }

    /** Which stages a model has depends on its table, so no few fits would meet them all. */
    private static void loadWholeCore() throws IOException, ClassNotFoundException, URISyntaxException {
        try (JarFile core = new JarFile(new File(
                Model.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
            for (JarEntry entry : Collections.list(core.entries())) {
                String name = entry.getName();
                if (name.endsWith(".class") && !name.endsWith("-info.class")) {
                    Class.forName(name.replace(".class", "").replace('/', '.'), false, Model.class.getClassLoader());
                }
            }
        }
    }
}

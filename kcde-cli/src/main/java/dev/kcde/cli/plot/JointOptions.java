package dev.kcde.cli.plot;

import dev.kcde.InvalidInputException;
import dev.kcde.JointModel;
import dev.kcde.charts.JointPictures;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of {@code plot} that chooses among several responses. */
final class JointOptions {
    @Option(
            names = "--responses",
            paramLabel = "A,B",
            order = 25,
            description = "The responses across and up a joint density (default: the first two).")
    private @Nullable String pair;

    JointPictures pictures(JointModel model) {
        if (pair == null) {
            return JointPictures.of(model);
        }
        List<String> names = model.responseNames();
        // A name may itself hold a comma.
        for (String across : names) {
            for (String up : names) {
                if (pair.equals(across + "," + up)) {
                    return JointPictures.of(model).responses(across, up);
                }
            }
        }
        throw new InvalidInputException(
                "--responses takes two of " + String.join(", ", names) + ", not '" + pair + "'");
    }
}

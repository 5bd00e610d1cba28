package dev.kcde.cli.score;

import dev.kcde.InvalidInputException;
import picocli.CommandLine.Option;

/** {@code --photo-z}. */
public final class PhotoZOption {
    @Option(
            names = "--photo-z",
            order = 60,
            description = "Add bias = median(dz), nmad = 1.4826 median|dz - bias| and outlier_rate = the share of"
                    + " |dz| > 0.15, where dz = (mode - y) / (1 + y).")
    private boolean photoZ;

    public boolean isOn() {
        return photoZ;
    }

    /** Refuses the flag unless y is one number. */
    public void requireNumericY(boolean isOneNumber) {
        if (photoZ && !isOneNumber) {
            throw new InvalidInputException("--photo-z needs a single numeric response");
        }
    }
}

package dev.kcde.experiments.replay;

import java.util.Locale;

/** A figure or table of the paper. */
public enum Part {
    FIGURE1,
    FIGURE2,
    TABLE1,
    TABLE2;

    /** Returns the name on the command line, which is also that of the part's files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

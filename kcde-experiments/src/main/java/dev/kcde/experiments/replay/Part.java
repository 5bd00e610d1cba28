package dev.kcde.experiments.replay;

import java.util.Locale;

/** A figure or table of the paper, or a study of our own beside them. */
public enum Part {
    FIGURE1,
    FIGURE2,
    TABLE1,
    TABLE2,
    /** No part of the paper: the racing search's choice on fresh seeds. */
    RACING,
    /** No part of the paper: which choice moves which figure, and {@code matched} on fresh seeds. */
    CHOICES;

    /** Returns the name on the command line, which is also that of the part's files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

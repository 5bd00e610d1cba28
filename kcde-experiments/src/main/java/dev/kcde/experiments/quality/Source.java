package dev.kcde.experiments.quality;

import java.util.List;

/** A data set and the way it is split. */
interface Source {
    String id();

    int splits();

    /** Returns the names by which a user may choose it: those of its groups, and its own. */
    List<String> names();

    /** Returns the methods that can be run on it. */
    List<String> methods();
}

package dev.kcde;

/** What kind of values y takes. Later versions may add kinds. */
public enum YType {
    /** Whichever the rows show. This is a setting: no fitted model has it. */
    AUTO,

    /** Any value in a range, maybe with a few that have a probability of their own, such as 0. */
    CONTINUOUS,

    /** Evenly spaced values, such as counts. */
    DISCRETE,

    /** Levels, with or without an order. */
    CATEGORICAL
}

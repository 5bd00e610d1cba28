package dev.kcde.charts;

/** What a heat map outlines. */
public enum Band {
    /** The narrowest interval of a given probability. */
    INTERVAL,
    /** The highest-density region of a given probability, which may come in pieces. */
    REGION,
    /** Nothing. */
    NONE
}

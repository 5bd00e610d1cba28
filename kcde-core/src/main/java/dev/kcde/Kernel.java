package dev.kcde;

/** The shape that each row spreads around itself. */
public enum Kernel {
    /** The normal density. Its bandwidth is its SD. */
    GAUSSIAN,

    /** The parabola {@code 1 - r² / h²}, radial over the numeric x columns. Its bandwidth h is its radius. */
    EPANECHNIKOV
}

package dev.kcde.datasets.table;

/** Sizes past which a table is refused, so that a wrong file cannot exhaust memory. */
final class Limits {
    static final int LINE_BYTES = 4 << 20;
    static final int COLUMNS = 20_000;
    /** How far into a text file its first row may be. */
    static final int PREAMBLE_BYTES = 16 << 20;
    /** The largest size of a value that a sample takes. */
    static final double MAGNITUDE = 1e140;

    private Limits() {}
}

package dev.kcde.datasets.internal.source;

/** Sizes past which a table is refused, so that a wrong file cannot exhaust memory. */
public final class Limits {
    public static final int LINE_BYTES = 4 << 20;
    public static final int COLUMNS = 20_000;
    /** A longer vector is a spectrum or an image, not a set of columns. */
    public static final int VECTOR = 256;
    /** How far into a text file its first row may be. */
    public static final int PREAMBLE_BYTES = 16 << 20;
    /** The largest size of a value that a sample takes. */
    public static final double MAGNITUDE = 1e140;

    /** The most that is unpacked or held at once: a page, a chunk, a workbook's strings. */
    private static final long BLOCK_BYTES = 1L << 30;

    private static final int HEAP_SHARE = 4;
    private static final long SMALL_BYTES = 64 << 20;
    private static final int EXPANSION = 200;

    private Limits() {}

    public static void requireRowBytes(long bytes, Report report) {
        if (bytes > LINE_BYTES) {
            throw report.refusal("a row is longer than the limit of " + (LINE_BYTES >> 20) + " MiB");
        }
    }

    /** Returns the size of something to be held in memory, if there is room for it. */
    public static int requireRoom(long bytes, Report report) {
        long limit = Math.min(BLOCK_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
        if (bytes < 0) {
            throw report.refusal("the file is damaged: it gives a negative size");
        }
        if (bytes > limit) {
            throw report.refusal(
                    "a part of the file unpacks to " + (bytes >> 20) + " MiB, past the limit of " + (limit >> 20)
                            + " MiB (a quarter of Java's heap, and at most 1 GiB); it is damaged, or must be saved in smaller parts");
        }
        return (int) bytes;
    }

    /** Refuses an archive that swells as no real table does. */
    public static void requireSaneExpansion(long packed, long unpacked, Report report) {
        if (unpacked > SMALL_BYTES && unpacked / EXPANSION > packed) {
            throw report.refusal("the file unpacks to more than the limit of " + EXPANSION
                    + " times its size; if it is sound, unpack it or save it as CSV");
        }
    }

    /** Returns how many rows of so many columns Java's heap could hold, with the two columns that building takes. */
    public static long rowsInMemory(int columns) {
        return Runtime.getRuntime().maxMemory() / Double.BYTES / (columns + 2);
    }

    public static void requireColumns(int count, Report report) {
        if (count > COLUMNS) {
            throw report.refusal("the table has more than the limit of " + COLUMNS + " columns");
        }
    }
}

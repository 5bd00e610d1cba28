package dev.kcde.datasets.table;

/** What starts a number's fraction. The other mark may group its thousands. */
public enum DecimalMark {
    /** As in {@code 1,234.5}. */
    POINT,
    /** As in {@code 1.234,5}. */
    COMMA
}

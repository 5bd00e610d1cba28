package dev.kcde.datasets.table;

/** What stands between the cells of a text table. */
public enum Separator {
    /** A comma. */
    COMMA,
    /** A semicolon. */
    SEMICOLON,
    /** One tab. */
    TAB,
    /** A vertical bar. */
    PIPE,
    /** Any run of spaces and tabs. */
    SPACE
}

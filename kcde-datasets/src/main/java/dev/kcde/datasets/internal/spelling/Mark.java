package dev.kcde.datasets.internal.spelling;

/** What starts a number's fraction. */
public enum Mark {
    POINT,
    COMMA
}

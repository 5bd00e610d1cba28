package dev.kcde.datasets.internal.output;

/**
 * A column as a file will hold it.
 *
 * @param longestText the bytes of its longest cell, if it is text
 */
public record Stored(String name, Type type, int longestText, boolean hasEmpty) {
    /** From the narrowest to the widest. */
    public enum Type {
        INTEGER,
        NUMBER,
        TEXT
    }
}

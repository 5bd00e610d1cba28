package dev.kcde.datasets.internal.binary;

import dev.kcde.datasets.internal.source.RowSource;

/** A column of a format that stores values, not text. */
public record TypedColumn(String name, RowSource.Type type, Values values) {}

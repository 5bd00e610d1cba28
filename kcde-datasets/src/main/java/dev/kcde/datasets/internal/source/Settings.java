package dev.kcde.datasets.internal.source;

import dev.kcde.datasets.internal.spelling.Mark;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled. Null leaves a thing to be detected.
 *
 * @param comment empty if nothing starts a comment
 */
public record Settings(
        @Nullable Delimiter separator,
        @Nullable Mark decimal,
        @Nullable Charset encoding,
        @Nullable Boolean header,
        @Nullable Integer skipLines,
        @Nullable Integer hdu,
        @Nullable String sheet,
        @Nullable String table,
        @Nullable String comment,
        List<String> missing,
        @Nullable Boolean dayFirst) {
    /** Returns the settings for text that a format makes itself: UTF-8, with commas, and by default no comments. */
    public Settings asCsv() {
        return new Settings(
                Delimiter.COMMA,
                decimal,
                null,
                header,
                skipLines,
                null,
                null,
                null,
                comment == null ? "" : comment,
                missing,
                dayFirst);
    }
}

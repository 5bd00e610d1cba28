package dev.kcde.datasets.table;

import dev.kcde.InvalidInputException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a {@link TableReader} would otherwise work out from the file. Immutable: each setter returns a copy.
 * The reader's messages name these settings by their command-line flags.
 */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions();

    // Assigned only on a fresh copy, before it is returned.
    @Nullable
    Separator separator;

    @Nullable
    DecimalMark decimal;

    @Nullable
    Charset encoding;

    @Nullable
    Boolean header;

    @Nullable
    Integer skipLines;

    @Nullable
    Integer hdu;

    @Nullable
    String comment;

    List<String> missing = List.of();

    private ReadOptions() {}

    /** Returns options that leave everything to be detected. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Sets what stands between cells ({@code --separator}). */
    public ReadOptions separator(Separator value) {
        ReadOptions copy = copy();
        copy.separator = value;
        return copy;
    }

    /** Sets the decimal mark ({@code --decimal}). */
    public ReadOptions decimal(DecimalMark value) {
        ReadOptions copy = copy();
        copy.decimal = value;
        return copy;
    }

    /** Sets the encoding of a file that has no byte-order mark ({@code --encoding}). */
    public ReadOptions encoding(Charset value) {
        ReadOptions copy = copy();
        copy.encoding = value;
        return copy;
    }

    /** Sets whether a line of column names comes first ({@code --header}). */
    public ReadOptions header(boolean present) {
        ReadOptions copy = copy();
        copy.header = present;
        return copy;
    }

    /** Sets how many lines stand above the table ({@code --skip}). No further title lines are looked for. */
    public ReadOptions skipLines(int lines) {
        if (lines < 0) {
            throw new InvalidInputException("--skip must be 0 or more, not " + lines);
        }
        ReadOptions copy = copy();
        copy.skipLines = lines;
        return copy;
    }

    /** Sets which extension of a FITS file to read, counted from 1 ({@code --hdu}). */
    public ReadOptions hdu(int extension) {
        if (extension < 1) {
            throw new InvalidInputException("--hdu must be 1 or more, not " + extension);
        }
        ReadOptions copy = copy();
        copy.hdu = extension;
        return copy;
    }

    /** Sets what starts a comment line in place of {@code #}; {@code "none"} turns comments off ({@code --comment}). */
    public ReadOptions comment(String prefix) {
        ReadOptions copy = copy();
        copy.comment = prefix.equalsIgnoreCase("none") ? "" : prefix.strip();
        return copy;
    }

    /** Sets words and numbers that mean "no value", beside the usual ones ({@code --missing}). */
    public ReadOptions missing(List<String> codes) {
        ReadOptions copy = copy();
        copy.missing = List.copyOf(codes);
        return copy;
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.separator = separator;
        copy.decimal = decimal;
        copy.encoding = encoding;
        copy.header = header;
        copy.skipLines = skipLines;
        copy.hdu = hdu;
        copy.comment = comment;
        copy.missing = missing;
        return copy;
    }
}

package dev.kcde.datasets.table;

import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.datasets.internal.source.Delimiter;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.Settings;
import dev.kcde.datasets.internal.spelling.Mark;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a {@link TableReader} would otherwise work out from the file. Immutable: each setter returns a copy.
 */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions();

    // Assigned only on a fresh copy, before it is returned.
    private @Nullable Separator separator;
    private @Nullable DecimalMark decimal;
    private @Nullable Charset encoding;
    private @Nullable Boolean header;
    private @Nullable Integer skipLines;
    private @Nullable Integer hdu;
    private @Nullable String sheet;
    private @Nullable String table;
    private @Nullable String comment;
    private List<String> missing = List.of();
    private @Nullable Boolean dayFirst;
    private OptionNaming naming = OptionNaming.JAVA;

    private ReadOptions() {}

    /** Returns options that leave everything to be detected. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Sets what stands between cells. */
    public ReadOptions separator(Separator value) {
        ReadOptions copy = copy();
        copy.separator = value;
        return copy;
    }

    /** Sets the decimal mark. */
    public ReadOptions decimal(DecimalMark value) {
        ReadOptions copy = copy();
        copy.decimal = value;
        return copy;
    }

    /** Sets the encoding of a file that has no byte-order mark. */
    public ReadOptions encoding(Charset value) {
        ReadOptions copy = copy();
        copy.encoding = value;
        return copy;
    }

    /** Sets whether a line of column names comes first. */
    public ReadOptions header(boolean present) {
        ReadOptions copy = copy();
        copy.header = present;
        return copy;
    }

    /**
     * Sets how many lines stand above the table. No further title lines are looked for.
     *
     * @throws InvalidInputException if it is negative
     */
    public ReadOptions skipLines(int lines) {
        if (lines < 0) {
            throw new InvalidInputException(naming.name("skipLines", null) + " must be 0 or more, not " + lines);
        }
        ReadOptions copy = copy();
        copy.skipLines = lines;
        return copy;
    }

    /**
     * Sets which extension of a FITS file to read, counted from 1.
     *
     * @throws InvalidInputException if it is less than 1
     */
    public ReadOptions hdu(int extension) {
        if (extension < 1) {
            throw new InvalidInputException(naming.name("hdu", null) + " must be 1 or more, not " + extension);
        }
        ReadOptions copy = copy();
        copy.hdu = extension;
        return copy;
    }

    /** Sets which sheet of a workbook to read, by name or by number from 1. */
    public ReadOptions sheet(String nameOrNumber) {
        ReadOptions copy = copy();
        copy.sheet = nameOrNumber;
        return copy;
    }

    /** Sets which table of an HDF5 file (by its path) or of a VOTable (by its name) to read, or its number from 1. */
    public ReadOptions table(String nameOrNumber) {
        ReadOptions copy = copy();
        copy.table = nameOrNumber;
        return copy;
    }

    /** Sets what starts a comment line in place of {@code #}; {@code "none"} turns comments off. */
    public ReadOptions comment(String prefix) {
        ReadOptions copy = copy();
        copy.comment = prefix.equalsIgnoreCase("none") ? "" : prefix.strip();
        return copy;
    }

    /** Sets words and numbers that mean "no value", beside the usual ones. */
    public ReadOptions missing(List<String> codes) {
        ReadOptions copy = copy();
        copy.missing = List.copyOf(codes);
        return copy;
    }

    /** Sets whether a date such as 03/04/2020 has the day first. */
    public ReadOptions dayFirst(boolean value) {
        ReadOptions copy = copy();
        copy.dayFirst = value;
        return copy;
    }

    /** Adds what a model remembers of its training table: the missing codes, and the order of dates unless it is set. */
    public ReadOptions forModel(Model model) {
        ReadOptions copy = copy();
        copy.missing = Stream.concat(missing.stream(), model.missingCodes().stream())
                .distinct()
                .toList();
        copy.dayFirst = dayFirst != null ? dayFirst : model.dayFirst().orElse(null);
        return copy;
    }

    /** Sets how messages spell the options that they advise. */
    public ReadOptions naming(OptionNaming value) {
        ReadOptions copy = copy();
        copy.naming = value;
        return copy;
    }

    Report report(String tableName) {
        return new Report(tableName, naming::name);
    }

    Settings settings() {
        return new Settings(
                separator == null ? null : Delimiter.valueOf(separator.name()),
                decimal == null ? null : Mark.valueOf(decimal.name()),
                encoding,
                header,
                skipLines,
                hdu,
                sheet,
                table,
                comment,
                missing,
                dayFirst);
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.separator = separator;
        copy.decimal = decimal;
        copy.encoding = encoding;
        copy.header = header;
        copy.skipLines = skipLines;
        copy.hdu = hdu;
        copy.sheet = sheet;
        copy.table = table;
        copy.comment = comment;
        copy.missing = missing;
        copy.dayFirst = dayFirst;
        copy.naming = naming;
        return copy;
    }
}

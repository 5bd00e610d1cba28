package dev.kcde.cli.options;

import dev.kcde.Model;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.DecimalMark;
import dev.kcde.datasets.table.ReadOptions;
import dev.kcde.datasets.table.Separator;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a table is read. Without them the reader works it out. */
public final class TableOptions {
    /** The values of a flag that asks a question. */
    enum Answer {
        YES,
        NO
    }

    @Option(
            names = "--missing",
            split = ",",
            paramLabel = "V",
            order = 700,
            description = "More codes for a missing value, such as -9999.")
    private List<String> missing = new ArrayList<>();

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            order = 701,
            description = "comma, semicolon, tab, pipe or space (default: detected).")
    private @Nullable Separator separator;

    @Option(names = "--decimal", paramLabel = "MARK", order = 702, description = "point or comma (default: detected).")
    private @Nullable DecimalMark decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 703,
            description = "Such as UTF-8 or windows-1252 (default: detected).")
    private @Nullable Charset encoding;

    @Option(
            names = "--header",
            paramLabel = "yes|no",
            order = 704,
            description = "Whether a line names the columns (default: detected).")
    private @Nullable Answer header;

    @Option(
            names = "--skip",
            paramLabel = "N",
            order = 705,
            description = "Lines to skip above the header (default: detected).")
    private @Nullable Integer skip;

    @Option(
            names = "--hdu",
            paramLabel = "N",
            order = 706,
            description = "The extension of a FITS file, from 1 (default: the first table).")
    private @Nullable Integer hdu;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 708,
            description = "The sheet of a workbook, by name or number (default: the first with rows).")
    private @Nullable String sheet;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            order = 709,
            description = "The table of an HDF5 file or a VOTable, by path, name or number (default: the first).")
    private @Nullable String table;

    @Option(
            names = "--comment",
            paramLabel = "TEXT",
            order = 707,
            description = "What starts a comment line, or none (default: #).")
    private @Nullable String comment;

    @Option(
            names = "--day-first",
            paramLabel = "yes|no",
            order = 710,
            description = "Whether 03/04/2020 is in April (default: detected).")
    private @Nullable Answer dayFirst;

    /** Opens a file, or standard input for {@code -}. */
    public TableReader open(Path data, Terminal terminal) throws IOException {
        return open(data, terminal, readOptions());
    }

    /** Opens a table to be read as a model's own was. */
    public TableReader open(Path data, Terminal terminal, Model model) throws IOException {
        return open(data, terminal, readOptions().forModel(model));
    }

    /** Opens bytes that have been taken from a pipe, or from standard input for {@code -}. */
    public TableReader open(Path data, InputStream bytes) throws IOException {
        return TableReader.open(
                bytes, Terminal.isStandardStream(data) ? "standard input" : data.toString(), readOptions());
    }

    private static TableReader open(Path data, Terminal terminal, ReadOptions options) throws IOException {
        return Terminal.isStandardStream(data)
                ? TableReader.open(terminal.in(), "standard input", options)
                : TableReader.open(data, options);
    }

    private ReadOptions readOptions() {
        ReadOptions options = ReadOptions.defaults().naming(TableOptions::flag).missing(missing);
        options = separator == null ? options : options.separator(separator);
        options = decimal == null ? options : options.decimal(decimal);
        options = encoding == null ? options : options.encoding(encoding);
        options = header == null ? options : options.header(header == Answer.YES);
        options = skip == null ? options : options.skipLines(skip);
        options = comment == null ? options : options.comment(comment);
        options = dayFirst == null ? options : options.dayFirst(dayFirst == Answer.YES);
        options = sheet == null ? options : options.sheet(sheet);
        options = table == null ? options : options.table(table);
        return hdu == null ? options : options.hdu(hdu);
    }

    /** Spells an option of the reader as its flag. */
    private static String flag(String option, @Nullable Object value) {
        String flag =
                switch (option) {
                    case "skipLines" -> "--skip";
                    case "dayFirst" -> "--day-first";
                    default -> "--" + option;
                };
        if (value == null) {
            return flag;
        }
        if (value instanceof Boolean yes) {
            return flag + (yes ? " yes" : " no");
        }
        String text = value instanceof Enum ? value.toString().toLowerCase(Locale.ROOT) : value.toString();
        return flag + " " + (text.matches("[\\w./-]+") ? text : "'" + text + "'");
    }
}

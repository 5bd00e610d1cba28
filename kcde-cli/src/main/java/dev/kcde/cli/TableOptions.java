package dev.kcde.cli;

import dev.kcde.datasets.table.DecimalMark;
import dev.kcde.datasets.table.ReadOptions;
import dev.kcde.datasets.table.Separator;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a table is read. Without them the reader works it out. */
final class TableOptions {
    /** The values of {@code --header}. */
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
            names = "--comment",
            paramLabel = "TEXT",
            order = 707,
            description = "What starts a comment line, or none (default: #).")
    private @Nullable String comment;

    /** Opens a file, or standard input for {@code -}. */
    TableReader open(Path data, Terminal terminal) throws IOException {
        return Terminal.isStandardStream(data)
                ? TableReader.open(terminal.in(), "standard input", readOptions())
                : TableReader.open(data, readOptions());
    }

    private ReadOptions readOptions() {
        ReadOptions options = ReadOptions.defaults().missing(missing);
        options = separator == null ? options : options.separator(separator);
        options = decimal == null ? options : options.decimal(decimal);
        options = encoding == null ? options : options.encoding(encoding);
        options = header == null ? options : options.header(header == Answer.YES);
        options = skip == null ? options : options.skipLines(skip);
        options = comment == null ? options : options.comment(comment);
        return hdu == null ? options : options.hdu(hdu);
    }
}

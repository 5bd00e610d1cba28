package dev.kcde.cli;

import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.charts.Band;
import dev.kcde.charts.Picture;
import dev.kcde.charts.Pictures;
import dev.kcde.charts.internal.Figure;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.QueryRow;
import dev.kcde.datasets.table.QueryRows;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kcde plot}. */
@Command(
        name = "plot",
        description = "Draw a model's densities, or check its calibration, as PNG or SVG.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde plot geyser.kcde -o curves.png --highlight 80",
            "  kcde plot geyser.kcde -o map.svg --kind heatmap --band region --level 0.9",
            "  kcde plot cars.kcde -o weight.png --along weight --at origin=Japan",
            "  kcde plot cars.kcde new.csv --rows 1,5,12 -o rows.png",
            "  kcde plot cars.kcde held-out.csv --kind coverage -o coverage.png"
        })
final class PlotCommand extends Subcommand {
    /** The values of {@code --kind}. */
    enum Kind {
        CURVES,
        HEATMAP,
        ROWS,
        PIT,
        COVERAGE;

        /** Returns the flags that this kind uses, of those that not all do. */
        List<String> flags() {
            return switch (this) {
                case CURVES -> List.of("--along", "--at", "--x-range", "--y-range", "--curves", "--highlight");
                case HEATMAP -> List.of("--along", "--at", "--x-range", "--y-range", "--band", "--level");
                case ROWS -> List.of("--rows", "--y-range");
                case PIT -> List.of();
                case COVERAGE -> List.of("--level");
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A file that 'kcde fit' wrote.")
    private Path modelFile = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DATA",
            description = "A table, or - for standard input; for rows, pit and coverage.")
    private @Nullable Path data;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            order = 0,
            description = "The picture, whose name ends in .png or .svg.")
    private Path output = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = 0,
            description = "${COMPLETION-CANDIDATES} (default: curves; with DATA, pit; with --rows, rows).")
    private @Nullable Kind chosenKind;

    @Mixin
    private SliceOptions slice;

    @Option(
            names = "--curves",
            paramLabel = "N",
            order = 20,
            description = "How many curves (default: ${DEFAULT-VALUE}).")
    private int curves = 12;

    @Option(names = "--highlight", paramLabel = "X", order = 21, description = "Draw the curve at this x in bold.")
    private @Nullable Double highlight;

    @Option(
            names = "--band",
            paramLabel = "BAND",
            order = 22,
            description = "What the heat map outlines: interval (the default), region or none.")
    private Band band = Band.INTERVAL;

    @Mixin
    private LevelOption level;

    @Option(names = "--rows", split = ",", paramLabel = "N", order = 23, description = "Rows of DATA to draw, from 1.")
    private List<Long> rowNumbers = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", order = 24, description = "Another title; '' for none.")
    private @Nullable String title;

    @Mixin
    private TableOptions table;

    @Mixin
    private ThreadsOption threads;

    @Override
    int run(Terminal terminal) throws IOException {
        Kind kind = kind();
        Figure.checkTarget(output);
        OutputOption.check(output, modelFile, Objects.requireNonNullElse(data, modelFile));
        Model model = Model.load(modelFile);
        Pictures pictures = slice.pictures(model).threads(threads.value());
        Picture picture =
                switch (kind) {
                    case CURVES -> highlight == null ? pictures.curves(curves) : pictures.curves(curves, highlight);
                    case HEATMAP -> pictures.heatMap(band, level.value());
                    case ROWS -> pictures.rows(chosenRows(model, terminal));
                    case PIT -> pictures.pit(heldOut(model, terminal));
                    case COVERAGE -> pictures.coverage(heldOut(model, terminal), level.value());
                };
        (title == null ? picture : picture.title(title)).save(output);
        terminal.out().println(Text.oneLine("Wrote " + output));
        return ExitStatus.OK;
    }

    /** Settles the kind, and refuses arguments that it would ignore. */
    private Kind kind() {
        Kind implied = !rowNumbers.isEmpty() ? Kind.ROWS : data != null ? Kind.PIT : Kind.CURVES;
        Kind kind = Objects.requireNonNullElse(chosenKind, implied);
        boolean needsData = kind != Kind.CURVES && kind != Kind.HEATMAP;
        if (needsData != (data != null)) {
            throw new InvalidInputException(
                    "--kind " + kind + (needsData ? " needs DATA, a table of rows" : " takes no DATA"));
        }
        for (Kind other : Kind.values()) {
            for (String flag : other.flags()) {
                if (command.commandLine().getParseResult().hasMatchedOption(flag)
                        && !kind.flags().contains(flag)) {
                    throw new InvalidInputException(flag + " is for --kind " + other + ", not " + kind);
                }
            }
        }
        return kind;
    }

    private List<Pictures.Row> chosenRows(Model model, Terminal terminal) throws IOException {
        if (rowNumbers.isEmpty() || rowNumbers.size() > Pictures.MAX_ROWS || Collections.min(rowNumbers) < 1) {
            throw new InvalidInputException(
                    "--rows takes from 1 to " + Pictures.MAX_ROWS + " row numbers, counted from 1, such as 1,5,12");
        }
        long last = Collections.max(rowNumbers);
        Map<Long, Pictures.Row> found = new HashMap<>();
        try (TableReader reader = table.open(Objects.requireNonNull(data), terminal)) {
            QueryRows rows = reader.queries(model.columns(), model.yName(), List.of());
            for (long number = 1; number <= last; number++) {
                QueryRow row = rows.next();
                if (row == null) {
                    throw new InvalidInputException(
                            "there is no row " + last + ": the table has " + Text.count(number - 1, "row"));
                }
                if (rowNumbers.contains(number)) {
                    if (row.isMissing()) {
                        throw new InvalidInputException("row " + number + " has a missing x, and so no density");
                    }
                    found.put(number, Pictures.Row.of("row " + number, row.x(), row.y()));
                }
            }
            reader.notes().forEach(terminal::note);
        }
        return rowNumbers.stream().distinct().map(found::get).toList();
    }

    private Sample heldOut(Model model, Terminal terminal) throws IOException {
        try (TableReader reader = table.open(Objects.requireNonNull(data), terminal)) {
            LoadedSample loaded = reader.readSample(model.columns(), model.yName());
            loaded.notes().forEach(terminal::note);
            if (loaded.droppedRows() > 0) {
                terminal.note("Left out " + Text.count(loaded.droppedRows(), "row") + " with a missing value.");
            }
            return loaded.sample();
        }
    }
}

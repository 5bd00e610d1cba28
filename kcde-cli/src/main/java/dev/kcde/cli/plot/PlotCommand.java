package dev.kcde.cli.plot;

import dev.kcde.AnyModel;
import dev.kcde.Bands;
import dev.kcde.InvalidInputException;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.charts.Band;
import dev.kcde.charts.JointPictures;
import dev.kcde.charts.Picture;
import dev.kcde.charts.Pictures;
import dev.kcde.charts.internal.Figure;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.options.LevelOption;
import dev.kcde.cli.options.OutputOption;
import dev.kcde.cli.options.SeedOption;
import dev.kcde.cli.options.TableOptions;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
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
        description = "Draw a model's densities or predictions, or check its calibration, as PNG, SVG or PDF.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde plot geyser.kcde -o curves.png --highlight 80",
            "  kcde plot geyser.kcde -o map.svg --kind heatmap --band region --level 0.9",
            "  kcde plot cars.kcde -o weight.png --along weight --at origin=Japan",
            "  kcde plot load.kcde march.csv --kind fan --along date --size 1920x1080 -o fan.pdf",
            "  kcde plot quasars.kcde spectra.fits --kind photo-z -o photo-z.pdf",
            "  kcde plot galaxies.kcde --at colour=0.4 --responses z,mass -o joint.png",
            "  kcde plot cars.kcde new.csv --rows 1,5,12 -o rows.png",
            "  kcde plot cars.kcde held-out.csv --kind coverage -o coverage.png"
        })
public final class PlotCommand extends Subcommand {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A file that 'kcde fit' wrote.")
    private Path modelFile = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DATA",
            description = "A table, or - for standard input; for every kind but curves and heatmap.")
    private @Nullable Path data;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            order = 0,
            description = "The picture, whose name ends in .png, .svg or .pdf.")
    private Path output = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = 0,
            description =
                    "${COMPLETION-CANDIDATES} (default: curves; with DATA, pit or reliability; with --rows, rows; for several responses, joint).")
    private @Nullable PlotKind chosenKind;

    @Mixin
    private SliceOptions slice;

    @Option(
            names = "--curves",
            paramLabel = "N",
            order = 20,
            description = "How many curves (default: ${DEFAULT-VALUE}).")
    private int curves = 12;

    @Option(names = "--highlight", paramLabel = "X", order = 21, description = "Draw the curve at this x in bold.")
    private @Nullable String highlight;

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

    @Option(
            names = "--bands",
            paramLabel = "B",
            order = 24,
            description = "Add error bands of --level, from so many refits of the model.")
    private @Nullable Integer resamples;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JointOptions joint;

    @Mixin
    private LookOptions look;

    @Mixin
    private TableOptions table;

    @Mixin
    private ThreadsOption threads;

    @Override
    protected int run(Terminal terminal) throws IOException {
        look.check();
        Figure.checkTarget(output);
        OutputOption.check(output, modelFile, Objects.requireNonNullElse(data, modelFile));
        AnyModel model = AnyModel.load(modelFile);
        PlotKind kind = kind(model);
        Picture picture = look.appliedTo(
                model instanceof JointModel several
                        ? drawJoint(several, terminal)
                        : draw(kind, (Model) model, terminal));
        picture.save(output);
        terminal.out().println(Text.oneLine("Wrote " + output));
        String lacking = Figure.keepsText(output) ? "" : picture.undrawableCharacters();
        if (!lacking.isEmpty()) {
            terminal.warn(
                    "no installed font has the characters " + lacking
                            + ", so they are drawn as empty boxes. Install one that has them"
                            + " (Noto Sans CJK for Chinese, Japanese and Korean), or write SVG, which uses its viewer's fonts.");
        }
        return ExitStatus.OK;
    }

    private Picture draw(PlotKind kind, Model model, Terminal terminal) throws IOException {
        PlotTable rows = rows(model, terminal);
        Pictures plain = Pictures.of(model).threads(threads.value());
        if (resamples != null) {
            // The refits are long, so mistyped columns are found first.
            if (data == null) {
                slice.appliedTo(plain, model);
            }
            double probability = level.value();
            plain = plain.bands(
                    Bands.of(model, resamples, seed.value(), threads.value(), terminal.progress()), probability);
        }
        if (kind == PlotKind.FAN && data != null) {
            return slice.fan(plain, rows, level.value());
        }
        Pictures pictures = slice.appliedTo(plain, model);
        return switch (kind) {
            case CURVES ->
                highlight == null
                        ? pictures.curves(curves)
                        : pictures.curves(curves, slice.position(model, "--highlight", highlight));
            case HEATMAP -> pictures.heatMap(band, level.value());
            case FAN -> pictures.fan(level.value());
            case ROWS -> pictures.rows(rows.chosen(rowNumbers));
            case PREDICTED -> pictures.predicted(rows.heldOut(), level.value());
            case PHOTO_Z -> pictures.photoZ(rows.heldOut());
            case PIT -> pictures.pit(rows.heldOut());
            case COVERAGE -> pictures.coverage(rows.heldOut(), level.value());
            case RELIABILITY -> pictures.reliability(rows.heldOut());
            case JOINT ->
                throw new InvalidInputException(
                        "--kind joint needs a model of several responses, from 'kcde fit --y A,B'");
        };
    }

    private Picture drawJoint(JointModel model, Terminal terminal) throws IOException {
        Model first = model.chain().get(0);
        JointPictures pictures = slice.ranges(joint.pictures(model), first).threads(threads.value());
        if (data == null && rowNumbers.isEmpty()) {
            return pictures.density(slice.heldX(first), level.value());
        }
        if (data == null || slice.holdsAny()) {
            throw new InvalidInputException("a joint density takes its x either from --at, or from DATA and --rows");
        }
        PlotTable.JointRow row = rows(first, terminal).joint(rowNumbers, model.responseNames());
        return pictures.density(row.x(), row.observed(), level.value());
    }

    private PlotTable rows(Model model, Terminal terminal) {
        return new PlotTable(Objects.requireNonNullElse(data, modelFile), table, model, terminal);
    }

    /** Settles the kind, and refuses arguments that it would ignore. */
    private PlotKind kind(AnyModel model) {
        PlotKind kind =
                Objects.requireNonNullElse(chosenKind, PlotKind.usual(model, data != null, !rowNumbers.isEmpty()));
        if (model instanceof JointModel && kind != PlotKind.JOINT) {
            throw new InvalidInputException("--kind " + kind
                    + " is for a model of one response; this one has several, and so only --kind joint");
        }
        if (data == null ? kind.needsData() : !kind.takesData()) {
            throw new InvalidInputException(
                    "--kind " + kind + (data == null ? " needs DATA, a table of rows" : " takes no DATA"));
        }
        for (PlotKind other : PlotKind.values()) {
            for (String flag : other.flags()) {
                if (command.commandLine().getParseResult().hasMatchedOption(flag)
                        && !kind.flags().contains(flag)
                        && !(flag.equals("--level") && resamples != null)) {
                    String kinds = Arrays.stream(PlotKind.values())
                            .filter(one -> one.flags().contains(flag))
                            .map(PlotKind::toString)
                            .collect(Collectors.joining(" or "));
                    throw new InvalidInputException(flag + " is for --kind " + kinds + ", not " + kind);
                }
            }
        }
        return kind;
    }
}

package dev.kcde.cli.fit;

import dev.kcde.AnyModel;
import dev.kcde.Column;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.Warning;
import dev.kcde.cli.format.Json;
import dev.kcde.cli.format.Remedies;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.format.TextTable;
import dev.kcde.cli.options.JsonOption;
import dev.kcde.cli.options.Models;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kcde info}. */
@Command(
        name = "info",
        description = "Show what a model file holds: what the fit chose, and which columns matter.",
        footerHeading = "%nExample:%n",
        footer = "  kcde info geyser.kcde")
public final class InfoCommand extends Subcommand {
    private static final int LEVELS_SHOWN = 12;

    @Parameters(paramLabel = "MODEL", description = "A model file from 'kcde fit'.")
    private Path file = Path.of("");

    @Mixin
    private JsonOption json;

    @Override
    protected int run(Terminal terminal) throws IOException {
        AnyModel model = AnyModel.load(file);
        if (json.isOn()) {
            asJson(model).printTo(terminal.out());
        } else {
            print(model, terminal.out());
        }
        return ExitStatus.OK;
    }

    private static Json asJson(AnyModel any) {
        Model model = Models.first(any);
        Json levels = new Json();
        Json periods = new Json();
        for (Column column : model.columns()) {
            if (column.isCategorical()) {
                levels.put(column.name(), column.levels());
            } else if (column.period() > 0) {
                periods.put(column.name(), column.period());
            }
        }
        return ModelReport.of(any)
                .put("levels", levels)
                .put(
                        "ordered",
                        Summaries.names(withY(model).filter(Column::isOrdered).toList()))
                .put("dates", names(model, Column::isDate))
                .put("cyclic", periods)
                .put("gaps", names(model, Column::hasGaps))
                .put("missing_codes", model.missingCodes())
                .put("lower", model.lowerBound())
                .put("upper", model.upperBound())
                .put("settings", model.settings())
                .put("library_version", model.libraryVersion());
    }

    private static Stream<Column> withY(Model model) {
        return Stream.concat(model.columns().stream(), Stream.of(model.response()));
    }

    private static List<String> names(Model model, Predicate<Column> trait) {
        return Summaries.names(model.columns().stream().filter(trait).toList());
    }

    /** These are the bounds that the fit was given. One that it inferred is among its findings. */
    private static String range(Model model) {
        boolean given = Double.isFinite(model.lowerBound()) || Double.isFinite(model.upperBound());
        return Text.exact(model.lowerBound()) + " to " + Text.exact(model.upperBound())
                + (given ? "" : " (no bound was given)");
    }

    private static void print(AnyModel any, PrintWriter out) {
        Model model = Models.first(any);
        List<Model> chain = any instanceof JointModel joint ? joint.chain() : List.of(model);
        TextTable table = new TextTable()
                .row("method", Summaries.word(model.method()))
                .row("kernel", Summaries.word(model.kernel()))
                .row("rows", Integer.toString(model.summary().rows()))
                .row(
                        "y",
                        chain.stream()
                                .map(link -> link.yName() + ", " + Summaries.word(link.yType()))
                                .collect(Collectors.joining("; ")))
                .row("range of y", range(model))
                .row("written by", "kcde " + model.libraryVersion());
        if (!model.missingCodes().isEmpty()) {
            table.row("missing codes", String.join(", ", model.missingCodes()));
        }
        model.settings().forEach((name, value) -> table.row("setting " + name, value));
        for (Column column : withY(model).toList()) {
            List<String> levels = column.levels();
            if (column.isCategorical()) {
                String shown = String.join(
                        column.isOrdered() ? " < " : ", ", levels.subList(0, Math.min(levels.size(), LEVELS_SHOWN)));
                table.row("levels of " + column.name(), shown + (levels.size() > LEVELS_SHOWN ? ", ..." : ""));
            }
        }
        table.printTo(out);
        ModelReport.print(any, out);
        for (Warning warning : Models.warnings(any)) {
            out.println("The fit warned: " + Text.oneLine(Remedies.appendedTo(warning)));
        }
    }
}

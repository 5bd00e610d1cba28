package dev.kcde.cli;

import dev.kcde.Column;
import dev.kcde.Model;
import dev.kcde.Warning;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kcde info}. */
@Command(
        name = "info",
        description = "Show what a model file holds.",
        footerHeading = "%nExample:%n",
        footer = "  kcde info geyser.kcde")
final class InfoCommand extends Subcommand {
    private static final int LEVELS_SHOWN = 12;

    @Parameters(paramLabel = "MODEL", description = "A model file from 'kcde fit'.")
    private Path file = Path.of("");

    @Mixin
    private JsonOption json;

    @Override
    int run(Terminal terminal) throws IOException {
        Model model = Model.load(file);
        if (json.isOn()) {
            asJson(model).printTo(terminal.out());
        } else {
            print(model, terminal.out());
        }
        return ExitStatus.OK;
    }

    private static Json asJson(Model model) {
        Json levels = new Json();
        for (Column column : model.columns()) {
            if (column.isCategorical()) {
                levels.put(column.name(), column.levels());
            }
        }
        return Summaries.json(model)
                .put("levels", levels)
                .put("lower", model.lowerBound())
                .put("upper", model.upperBound())
                .put("settings", model.settings())
                .put("library_version", model.libraryVersion());
    }

    private static void print(Model model, PrintWriter out) {
        TextTable table = new TextTable()
                .row("method", Summaries.word(model.method()))
                .row("kernel", Summaries.word(model.kernel()))
                .row("rows", Integer.toString(model.summary().rows()))
                .row("range of y", Text.exact(model.lowerBound()) + " to " + Text.exact(model.upperBound()))
                .row("written by", "kcde " + model.libraryVersion());
        model.settings().forEach((name, value) -> table.row("setting " + name, value));
        for (Column column : model.columns()) {
            List<String> levels = column.levels();
            if (column.isCategorical()) {
                String shown = String.join(", ", levels.subList(0, Math.min(levels.size(), LEVELS_SHOWN)));
                table.row("levels of " + column.name(), shown + (levels.size() > LEVELS_SHOWN ? ", ..." : ""));
            }
        }
        table.printTo(out);
        Summaries.print(model, out);
        for (Warning warning : model.summary().warnings()) {
            out.println("The fit warned: " + Text.oneLine(warning.message()));
        }
    }
}

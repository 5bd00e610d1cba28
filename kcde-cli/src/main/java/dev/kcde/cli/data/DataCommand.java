package dev.kcde.cli.data;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import dev.kcde.cli.format.Json;
import dev.kcde.cli.options.DataDirOption;
import dev.kcde.cli.options.JsonOption;
import dev.kcde.cli.options.OutputOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kcde data}: the catalogue of real data sets. */
@Command(
        name = "data",
        description = "List, fetch or export the real data sets.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {DataCommand.Listing.class, DataCommand.Fetch.class, DataCommand.Export.class},
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde data list",
            "  kcde data fetch sdss-redshift",
            "  kcde data export sdss-redshift -o quasars.csv"
        })
public final class DataCommand extends Subcommand {
    @Override
    protected int run(Terminal terminal) {
        throw new InvalidInputException("'kcde data' needs a command: list, fetch or export");
    }

    /** Returns the named data sets, or all if none is named. */
    private static List<Dataset> namedOrAll(List<String> names) {
        return names.isEmpty()
                ? List.of(Dataset.values())
                : names.stream().map(Dataset::byId).distinct().toList();
    }

    /** The data sets' names, for help and completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Dataset.values()).map(Dataset::id).iterator();
        }
    }

    /** {@code kcde data list}. */
    @Command(name = "list", description = "Show each data set, whether its file is here, and whom to credit.")
    static final class Listing extends Subcommand {
        @Parameters(paramLabel = "NAME", completionCandidates = Names.class, description = "Only these (default: all).")
        private List<String> names = new ArrayList<>();

        @Mixin
        private JsonOption json;

        @Mixin
        private DataDirOption dataDir;

        @Override
        protected int run(Terminal terminal) throws IOException {
            DataFolder folder = DataFolder.locate(dataDir.value());
            List<Dataset> datasets = namedOrAll(names);
            PrintWriter out = terminal.out();
            if (json.isOn()) {
                new Json()
                        .put("data_dir", folder.path().toString())
                        .put(
                                "datasets",
                                datasets.stream()
                                        .map(dataset -> toJson(dataset, folder))
                                        .toList())
                        .printTo(out);
                return ExitStatus.OK;
            }
            for (Dataset dataset : datasets) {
                out.println(String.format(
                        Locale.ROOT,
                        "%-15s %,7d rows  %-8s %s",
                        dataset.id(),
                        dataset.rows(),
                        status(dataset, folder),
                        dataset.description()));
                out.println("    " + dataset.credit());
            }
            terminal.note("Files are looked for in " + folder.path() + "."
                    + (datasets.stream().allMatch(folder::has) ? "" : " 'kcde data fetch NAME' gets an absent one."));
            return ExitStatus.OK;
        }

        private static Json toJson(Dataset dataset, DataFolder folder) {
            return new Json()
                    .put("name", dataset.id())
                    .put("status", status(dataset, folder))
                    .put("rows", dataset.rows())
                    .put("description", dataset.description())
                    .put("credit", dataset.credit())
                    .put("file", dataset.fileName())
                    .put("bytes", dataset.bytes())
                    .put("sha256", dataset.sha256())
                    .put("url", dataset.address().map(URI::toString).orElse(null));
        }

        private static String status(Dataset dataset, DataFolder folder) {
            return dataset.isBundled() ? "bundled" : folder.has(dataset) ? "present" : "absent";
        }
    }

    /** {@code kcde data fetch}. */
    @Command(name = "fetch", description = "Download data sets from their pinned addresses, and check their hashes.")
    static final class Fetch extends Subcommand {
        @Parameters(
                paramLabel = "NAME",
                completionCandidates = Names.class,
                description = "Any of: ${COMPLETION-CANDIDATES} (default: all).")
        private List<String> names = new ArrayList<>();

        @Mixin
        private DataDirOption dataDir;

        @Override
        protected int run(Terminal terminal) throws IOException {
            DataFolder folder = DataFolder.locate(dataDir.value());
            for (Dataset dataset : namedOrAll(names)) {
                boolean fetched = folder.fetch(dataset, terminal.progress());
                String outcome = dataset.isBundled()
                        ? "bundled"
                        : (fetched ? "saved as " : "already in ")
                                + folder.path().resolve(dataset.fileName());
                terminal.note(dataset.id() + ": " + outcome + ". Credit: " + dataset.credit() + ".");
            }
            return ExitStatus.OK;
        }
    }

    /** {@code kcde data export}. */
    @Command(name = "export", description = "Write a data set's prepared x columns and y as CSV.")
    static final class Export extends Subcommand {
        @Parameters(
                paramLabel = "NAME",
                completionCandidates = Names.class,
                description = "One of: ${COMPLETION-CANDIDATES}.")
        private String name = "";

        @Mixin
        private OutputOption output;

        @Mixin
        private DataDirOption dataDir;

        @Override
        protected int run(Terminal terminal) throws IOException {
            Sample sample = DataFolder.locate(dataDir.value()).load(Dataset.byId(name));
            NumberRows.of(sample).write(output, terminal);
            return ExitStatus.OK;
        }
    }
}

package dev.kcde.cli.predict;

import dev.kcde.ConditionalDistribution;
import dev.kcde.cli.caution.Extrapolation;
import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.terminal.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/** The column {@code status}, which is filled in every row, and the count of each of its values. */
final class StatusField implements Field {
    private final Status ok = new Status("ok");
    private final Status extrapolated = new Status("extrapolated");
    private final Status partial = new Status("partial");
    private final Status missing = new Status("missing");

    private record Status(String word, LongAdder rows) {
        Status(String word) {
            this(word, new LongAdder());
        }

        void write(TableOutput.Block cells) {
            rows.increment();
            cells.text(word);
        }
    }

    @Override
    public List<TableOutput.Heading> headings() {
        return List.of(TableOutput.Heading.text("status"));
    }

    @Override
    public void write(Query query, TableOutput.Block cells) {
        ConditionalDistribution f = query.distribution();
        Status inRange = f.isPartial() ? partial : ok;
        (f.isExtrapolated() ? extrapolated : inRange).write(cells);
    }

    @Override
    public void writeMissing(TableOutput.Block cells) {
        missing.write(cells);
    }

    @Override
    public void report(Terminal terminal) {
        List<String> counts = new ArrayList<>();
        count(extrapolated, "extrapolated", counts);
        count(partial, "partial (answered despite a gap in x)", counts);
        count(missing, "with a missing x and no answer", counts);
        long answered = ok.rows.sum() + extrapolated.rows.sum() + partial.rows.sum();
        if (!counts.isEmpty()) {
            terminal.note(
                    "Of " + Text.count(answered + missing.rows.sum(), "row") + ": " + String.join(", ", counts) + ".");
        }
        Extrapolation.warn(extrapolated.rows.sum(), answered, terminal);
    }

    private static void count(Status status, String meaning, List<String> counts) {
        if (status.rows.sum() > 0) {
            counts.add(Text.digits(status.rows.sum()) + " " + meaning);
        }
    }
}

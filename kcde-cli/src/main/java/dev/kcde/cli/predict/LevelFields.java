package dev.kcde.cli.predict;

import dev.kcde.Column;
import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.format.TableOutput.Heading;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.terminal.Terminal;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/** The columns of a categorical y. */
final class LevelFields {
    private LevelFields() {}

    static Field mode() {
        return Field.of(
                List.of(Heading.text("mode")),
                (query, cells) -> cells.text(query.distribution().likeliestLevel()));
    }

    static Field probabilities(Column y) {
        return Field.numbers(
                y.levels().stream().map(level -> "p_" + level).toList(),
                (query, cells) -> query.distribution().probabilities().values().forEach(cells::number));
    }

    static Field quantiles(Column y, List<BigDecimal> probabilities) {
        return Field.of(
                probabilities.stream()
                        .map(p -> Heading.text(Text.label("q", p)))
                        .toList(),
                (query, cells) -> probabilities.forEach(p ->
                        cells.text(y.levels().get((int) query.distribution().quantile(p.doubleValue())))));
    }

    /** The probability of the row's own level, and for ordered levels the CDF there. It counts the levels that the model lacks. */
    static Field atOwnLevel(Column y) {
        List<Heading> headings = (y.isOrdered() ? List.of("pdf", "cdf", "mass") : List.of("pdf", "mass"))
                .stream().map(Heading::number).toList();
        LongAdder unseen = new LongAdder();
        return new Field() {
            @Override
            public List<Heading> headings() {
                return headings;
            }

            @Override
            public void write(Query query, TableOutput.Block cells) {
                unseen.add(query.y() == Column.UNSEEN ? 1 : 0);
                if (!(query.y() >= 0)) {
                    writeMissing(cells);
                    return;
                }
                double mass = query.distribution().mass(query.y());
                cells.number(mass);
                if (y.isOrdered()) {
                    cells.number(query.distribution().cdf(query.y()));
                }
                cells.number(mass);
            }

            @Override
            public void report(Terminal terminal) {
                if (unseen.sum() > 0) {
                    terminal.warn("in " + Text.count(unseen.sum(), "row") + ", '" + y.name()
                            + "' has a level that the model has not seen, so pdf and mass are empty there");
                }
            }
        };
    }
}

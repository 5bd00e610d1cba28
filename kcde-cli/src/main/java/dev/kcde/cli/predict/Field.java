package dev.kcde.cli.predict;

import dev.kcde.Band;
import dev.kcde.ConditionalDistribution;
import dev.kcde.JointDistribution;
import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.QueryRow;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One or more adjacent columns of a command's answer to a row. Rows are written from many threads. */
public interface Field {
    /**
     * A row that a model has answered.
     *
     * @param index its place in the input, from 0
     * @param y its own value of the response that the distribution is of, or NaN
     * @param joint null unless all of several responses are answered
     * @param band null unless bands were asked for
     */
    record Query(
            long index,
            QueryRow row,
            double y,
            ConditionalDistribution distribution,
            @Nullable JointDistribution joint,
            @Nullable Band band) {
        JointDistribution requireJoint() {
            return Objects.requireNonNull(joint);
        }
    }

    /** Adds one cell for each of a field's headings. */
    @FunctionalInterface
    interface Writer {
        void write(Query query, TableOutput.Block cells);
    }

    List<TableOutput.Heading> headings();

    /** Adds one cell for each heading. */
    void write(Query query, TableOutput.Block cells);

    /** Adds the cells of a row that has no answer. */
    default void writeMissing(TableOutput.Block cells) {
        headings().forEach(heading -> cells.empty());
    }

    /** Tells the user what the rows showed, once all are written. */
    default void report(Terminal terminal) {}

    static Field of(List<TableOutput.Heading> headings, Writer writer) {
        return new Field() {
            @Override
            public List<TableOutput.Heading> headings() {
                return headings;
            }

            @Override
            public void write(Query query, TableOutput.Block cells) {
                writer.write(query, cells);
            }
        };
    }

    static Field numbers(List<String> names, Writer writer) {
        return of(names.stream().map(TableOutput.Heading::number).toList(), writer);
    }
}

package dev.kcde.cli.predict;

import dev.kcde.AnyModel;
import dev.kcde.Band;
import dev.kcde.Bands;
import dev.kcde.InvalidInputException;
import dev.kcde.JointDistribution;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.datasets.table.QueryRow;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a table's rows to a model, from many threads. */
@FunctionalInterface
public interface Answerer {
    /** Takes the row's place in the input, from 0. Returns null if it has no answer. */
    Field.@Nullable Query answer(QueryRow row, long index);

    static Answerer of(AnyModel any) {
        return (row, index) -> {
            double[] x = row.x();
            if (!any.canAnswer(x)) {
                return null;
            }
            if (any instanceof JointModel model) {
                JointDistribution joint = model.given(x);
                return new Field.Query(index, row, row.y(), joint.marginal(0), joint, null);
            }
            return new Field.Query(index, row, row.y(), ((Model) any).given(x), null, null);
        };
    }

    static Answerer withBands(Bands bands) {
        return (row, index) -> {
            if (!bands.model().canAnswer(row.x())) {
                return null;
            }
            Band band = bands.given(row.x());
            return new Field.Query(index, row, row.y(), band.estimate(), null, band);
        };
    }

    /** Answers with one response, given the row's own values of the others. */
    static Answerer conditional(JointModel model, int response) {
        return (row, index) -> {
            double[] y = row.responses();
            if (!model.canAnswer(row.x())
                    || IntStream.range(0, y.length).anyMatch(k -> k != response && Double.isNaN(y[k]))) {
                return null;
            }
            try {
                return new Field.Query(
                        index, row, y[response], model.given(row.x()).conditional(response, y), null, null);
            } catch (InvalidInputException impossibleValues) {
                return null;
            }
        };
    }
}

package dev.kcde.spark;

import dev.kcde.Model;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/** The function that runs on the executors: from one row's features to a row of outputs. */
final class Predictor implements UDF1<@Nullable Object, Row> {
    private static final long serialVersionUID = 1L;

    private final Broadcast<byte[]> bytes;
    private final QueryReader reader;
    private final Outputs outputs;
    private transient @Nullable Model model;

    Predictor(Broadcast<byte[]> bytes, QueryReader reader, Outputs outputs) {
        this.bytes = bytes;
        this.reader = reader;
        this.outputs = outputs;
    }

    @Override
    public Row call(@Nullable Object features) {
        if (model == null) {
            model = SharedModel.parsed(bytes.value());
        }
        double[] x = features == null ? null : reader.read(features, model.columns());
        if (x == null || !model.canAnswer(x)) {
            return outputs.missing();
        }
        // One row on one thread: Spark runs a task on each core, and can push filters and projections only past a
        // function of a row.
        return model.givenEach(List.of(x), 1, (row, distribution) -> outputs.of(distribution))
                .get(0);
    }
}

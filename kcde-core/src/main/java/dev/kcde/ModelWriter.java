package dev.kcde;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.io.FieldWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Writes the model file that docs/model-file.md describes. {@link ModelReader} mirrors it field by field. */
final class ModelWriter {
    private ModelWriter() {}

    static void write(Model model, OutputStream stream) throws IOException {
        FieldWriter out = new FieldWriter(stream, Model.FORMAT_VERSION);
        out.text(model.libraryVersion());
        out.text(model.method().name());
        out.text(model.kernel().name());
        out.number(model.lowerBound());
        out.number(model.upperBound());
        out.count(model.settings().size());
        for (Map.Entry<String, String> setting : model.settings().entrySet()) {
            out.text(setting.getKey());
            out.text(setting.getValue());
        }
        writeSample(model.training(), out);
        writeSummary(model.summary(), out);
        out.number(model.domain().reach());
        Map<String, double[]> parameters = new TreeMap<>(model.smoother().parameters());
        out.count(parameters.size());
        for (Map.Entry<String, double[]> parameter : parameters.entrySet()) {
            out.text(parameter.getKey());
            out.numbers(parameter.getValue());
        }
        out.finish();
    }

    private static void writeSample(Sample sample, FieldWriter out) throws IOException {
        Rows rows = sample.rows();
        out.text(sample.yName());
        out.numbers(rows.y());
        out.numbers(Objects.requireNonNullElse(rows.weights(), new double[0]));
        out.count(rows.columns());
        for (int c = 0; c < rows.columns(); c++) {
            Column column = sample.columns().get(c);
            out.text(column.name());
            out.count(column.levels().size());
            for (String level : column.levels()) {
                out.text(level);
            }
            out.numbers(rows.x()[c]);
        }
    }

    private static void writeSummary(FitSummary summary, FieldWriter out) throws IOException {
        out.count(summary.rows());
        out.number(summary.meanY());
        out.number(summary.bandwidthY());
        for (Map<String, Double> byColumn : List.of(summary.bandwidthX(), summary.importance())) {
            for (double value : byColumn.values()) {
                out.number(value);
            }
        }
        out.number(summary.leaveOneOut().value());
        out.number(summary.leaveOneOut().standardError());
        out.count(summary.leaveOneOut().count());
        out.number(summary.objective().orElse(Double.NaN));
        out.count(summary.warnings().size());
        for (Warning warning : summary.warnings()) {
            out.text(warning.kind().name());
            out.text(warning.message());
        }
    }
}

package dev.kcde;

import dev.kcde.internal.adaptive.AdaptiveSmoother;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.fixed.KernelSmoother;
import dev.kcde.internal.io.FieldReader;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.model.Smoother;
import dev.kcde.internal.model.Stored;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads the model file. Nothing is built from it until its checksum has matched, and then all of it is checked. */
final class ModelReader {
    private ModelReader() {}

    static Model read(InputStream stream, String source) throws IOException {
        try {
            return read(new FieldReader(stream, Model.FORMAT_VERSION));
        } catch (FieldReader.Refusal e) {
            throw new ModelFormatException(source + " " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new ModelFormatException(source + " is damaged: " + e.getMessage(), e);
        }
    }

    private static Model read(FieldReader in) {
        String version = in.text();
        Method method = Method.valueOf(in.text());
        Kernel kernel = Kernel.valueOf(in.text());
        Bounds bounds = Options.defaults().withBounds(in.number(), in.number()).bounds();
        Map<String, String> settings = new LinkedHashMap<>();
        for (int left = in.count(); left > 0; left--) {
            settings.put(in.text(), in.text());
        }
        Sample training = readSample(in);
        FitSummary summary = readSummary(in, training.columns());
        double reach = in.number();
        Map<String, double[]> parameters = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            parameters.put(in.text(), in.numbers());
        }
        in.requireEnd();

        Rows rows = training.rows().selectColumns(Domain.activeColumns(training.rows()));
        Stored.require(rows.columns() > 0, "every column is constant");
        Stored.require(
                bounds.contains(Statistics.min(rows.y())) && bounds.contains(Statistics.max(rows.y())),
                "y is outside its bounds");
        Workers workers = new Workers(Workers.allCores());
        Smoother smoother = method == Method.ADAPTIVE
                ? AdaptiveSmoother.restore(rows, parameters, bounds, workers)
                : KernelSmoother.restore(rows, kernel.shape(), parameters, bounds, workers);
        // The checks above cannot foresee every set of numbers that makes no density.
        Stored.require(
                Double.isFinite(
                        smoother.given(rows.row(0), Smoother.ALL_ROWS).density().cdf(rows.y()[0])),
                "its parameters give no density");
        return new Model(
                new Model.Provenance(method, kernel, bounds, settings, version),
                training,
                smoother,
                new Domain(training.rows(), reach),
                summary);
    }

    private static Sample readSample(FieldReader in) {
        Sample.Builder sample = Sample.builder().y(in.text(), in.numbers());
        double[] weights = in.numbers();
        if (weights.length > 0) {
            Stored.require(Statistics.min(weights) > 0, "a weight is not positive");
            sample.weights(weights);
        }
        for (int left = in.count(); left > 0; left--) {
            String name = in.text();
            List<String> levels = new ArrayList<>();
            int levelCount = in.count();
            Stored.require(levelCount <= Column.MAX_LEVELS, "a column has too many levels");
            while (levels.size() < levelCount) {
                levels.add(in.text());
            }
            double[] values = in.numbers();
            if (levels.isEmpty()) {
                sample.numeric(name, values);
            } else {
                sample.categorical(
                        name, Arrays.stream(values).mapToInt(code -> (int) code).toArray(), levels);
            }
        }
        return sample.build();
    }

    private static FitSummary readSummary(FieldReader in, List<Column> columns) {
        int rows = in.count();
        double meanY = in.number();
        double bandwidthY = in.number();
        Map<String, Double> bandwidthX = byColumn(in, columns);
        Map<String, Double> importance = byColumn(in, columns);
        Estimate leaveOneOut = new Estimate(in.number(), in.number(), in.count());
        double objective = in.number();
        List<Warning> warnings = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            warnings.add(new Warning(Warning.Kind.valueOf(in.text()), in.text()));
        }
        return new FitSummary(
                rows,
                meanY,
                bandwidthY,
                bandwidthX,
                importance,
                leaveOneOut,
                Double.isNaN(objective) ? OptionalDouble.empty() : OptionalDouble.of(objective),
                warnings);
    }

    private static Map<String, Double> byColumn(FieldReader in, List<Column> columns) {
        Map<String, Double> values = new LinkedHashMap<>();
        columns.forEach(column -> values.put(column.name(), in.number()));
        return values;
    }
}

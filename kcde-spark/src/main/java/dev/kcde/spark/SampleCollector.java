package dev.kcde.spark;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers rows into the columns of a core sample. */
final class SampleCollector {
    private final List<Feature> features;
    private final double[][] x;
    /** Numbers, or text. */
    private final Object[] y;

    private final double[] weights;
    private final String[] groups;
    private final double[] times;
    /** For each text feature, its levels with their codes, in the order met. */
    private final List<Map<String, Integer>> levels = new ArrayList<>();

    private int rows;

    SampleCollector(List<Feature> features, int size) {
        if (features.size() > Sample.MAX_COLUMNS) {
            throw new InvalidInputException(
                    "there are " + features.size() + " features, and the limit is " + Sample.MAX_COLUMNS);
        }
        this.features = features;
        x = new double[features.size()][size];
        y = new Object[size];
        weights = new double[size];
        groups = new String[size];
        times = new double[size];
        features.forEach(feature -> levels.add(new LinkedHashMap<>()));
    }

    void add(List<?> values, Object response, double weight, String group, double time) {
        if (values.size() != x.length) {
            throw new InvalidInputException(
                    "the feature vectors differ in size: found both " + x.length + " and " + values.size());
        }
        for (int c = 0; c < x.length; c++) {
            Map<String, Integer> codes = levels.get(c);
            if (values.get(c) instanceof String level) {
                x[c][rows] = codes.computeIfAbsent(level, unseen -> codes.size());
            } else {
                x[c][rows] = values.get(c) instanceof Double number ? number : Double.NaN;
            }
        }
        y[rows] = response;
        groups[rows] = group;
        times[rows] = time;
        weights[rows++] = weight;
    }

    Sample build(TrainingColumns columns) {
        Sample.Builder builder = Sample.builderWithGaps();
        if (columns.hasLevels()) {
            builder.categoricalY(
                    columns.label().name(),
                    Arrays.stream(y).map(SampleCollector::level).toArray(String[]::new));
        } else {
            builder.y(
                    columns.label().name(),
                    Arrays.stream(y).mapToDouble(Double.class::cast).toArray());
        }
        for (int c = 0; c < x.length; c++) {
            Feature feature = features.get(c);
            switch (feature.kind()) {
                case NUMBER, UNDESCRIBED -> builder.numeric(feature.name(), x[c]);
                case DATE -> builder.date(feature.name(), x[c]);
                case INDEX -> builder.categorical(feature.name(), indices(feature, x[c]), feature.labels());
                case TEXT ->
                    builder.categorical(
                            feature.name(), texts(List.copyOf(levels.get(c).keySet()), x[c]));
            }
        }
        if (columns.weight() != null) {
            builder.weights(weights);
        }
        if (columns.group() != null) {
            builder.groups(columns.group().name(), groups);
        }
        if (columns.time() != null) {
            builder.time(columns.time().name(), times);
        }
        return builder.build();
    }

    private static String level(Object label) {
        return label instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : label.toString();
    }

    /** The core then sorts the levels, so that the order in which they were met does not matter. */
    private static @Nullable String[] texts(List<String> met, double[] codes) {
        return Arrays.stream(codes)
                .mapToObj(code -> Double.isNaN(code) ? null : met.get((int) code))
                .toArray(String[]::new);
    }

    private static int[] indices(Feature feature, double[] values) {
        int[] indices = new int[values.length];
        for (int row = 0; row < values.length; row++) {
            boolean isGap = Double.isNaN(values[row]);
            if (!isGap && !Feature.isIndex(values[row], feature.labels().size())) {
                throw new InvalidInputException("the feature '" + feature.name() + "' holds " + values[row]
                        + ", which is not the index of one of its "
                        + feature.labels().size() + " levels");
            }
            indices[row] = isGap ? -1 : (int) values[row];
        }
        return indices;
    }
}

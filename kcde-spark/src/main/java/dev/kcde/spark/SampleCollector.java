package dev.kcde.spark;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers rows into the columns of a core sample. */
final class SampleCollector {
    private final List<Feature> features;
    private final double[][] x;
    private final double[] y;
    private final double[] weights;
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
        y = new double[size];
        weights = new double[size];
        features.forEach(feature -> levels.add(new LinkedHashMap<>()));
    }

    void add(List<?> values, double response, double weight) {
        if (values.size() != x.length) {
            throw new InvalidInputException(
                    "the feature vectors differ in size: found both " + x.length + " and " + values.size());
        }
        for (int c = 0; c < x.length; c++) {
            Map<String, Integer> codes = levels.get(c);
            if (values.get(c) instanceof String level) {
                x[c][rows] = codes.computeIfAbsent(level, unseen -> codes.size());
            } else {
                x[c][rows] = (Double) values.get(c);
            }
        }
        y[rows] = response;
        weights[rows++] = weight;
    }

    Sample build(String yName, boolean weighted) {
        Sample.Builder builder = Sample.builder().y(yName, y);
        for (int c = 0; c < x.length; c++) {
            Feature feature = features.get(c);
            switch (feature.kind()) {
                case NUMBER, UNDESCRIBED -> builder.numeric(feature.name(), x[c]);
                case INDEX -> builder.categorical(feature.name(), indices(feature, x[c]), feature.labels());
                case TEXT ->
                    builder.categorical(
                            feature.name(), texts(List.copyOf(levels.get(c).keySet()), x[c]));
            }
        }
        return (weighted ? builder.weights(weights) : builder).build();
    }

    /** The core then sorts the levels, so that the order in which they were met does not matter. */
    private static String[] texts(List<String> met, double[] codes) {
        return Arrays.stream(codes).mapToObj(code -> met.get((int) code)).toArray(String[]::new);
    }

    private static int[] indices(Feature feature, double[] values) {
        int[] indices = new int[values.length];
        for (int row = 0; row < values.length; row++) {
            if (!Feature.isIndex(values[row], feature.labels().size())) {
                throw new InvalidInputException("the feature '" + feature.name() + "' holds " + values[row]
                        + ", which is not the index of one of its "
                        + feature.labels().size() + " levels");
            }
            indices[row] = (int) values[row];
        }
        return indices;
    }
}

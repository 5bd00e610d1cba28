package dev.kcde.spark;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Turns a row's features into the x of a model, whose columns and levels may be in another order. */
final class QueryReader implements Serializable {
    private static final long serialVersionUID = 1L;

    /** From a number in the data to the model's value, or to NaN if there is none. */
    private interface Translation extends DoubleUnaryOperator, Serializable {}

    private final int size;
    private final int[] places;
    private final Translation[] translations;
    /** Which features number their levels, and so cannot spell a code for a missing value. */
    private final boolean[] codes;

    private final Set<String> missingTexts;
    private final Set<Double> missingNumbers;

    QueryReader(FeatureSource source, Model model) {
        List<Column> columns = model.columns();
        missingTexts = Set.copyOf(model.missingCodes());
        missingNumbers =
                Set.copyOf(missingTexts.stream().map(QueryReader::number).toList());
        List<Feature> features = source.features(columns.size());
        size = features.size();
        places = places(features, columns, source.isVector());
        translations = new Translation[places.length];
        Arrays.setAll(translations, c -> translation(features.get(places[c]), columns.get(c)));
        codes = new boolean[places.length];
        for (int c = 0; c < places.length; c++) {
            Feature.Kind kind = features.get(places[c]).kind();
            codes[c] = kind == Feature.Kind.INDEX
                    || (kind == Feature.Kind.UNDESCRIBED && columns.get(c).isCategorical());
        }
    }

    /** Returns x, with NaN for a gap and an infinity for a value that cannot be used. */
    double[] read(Object features, List<Column> columns) {
        List<?> values = FeatureSource.values(features);
        if (values.size() != size) {
            throw new InvalidInputException("a row's vector has " + values.size() + " features, not " + size);
        }
        double[] x = new double[places.length];
        for (int c = 0; c < x.length; c++) {
            Object value = values.get(places[c]);
            if (value instanceof String level) {
                x[c] = missingTexts.contains(level)
                        ? Double.NaN
                        : columns.get(c).code(level);
            } else if (value instanceof Double number && Double.isFinite(number)) {
                boolean isMissing = !codes[c] && missingNumbers.contains(number + 0.0);
                x[c] = isMissing ? Double.NaN : translations[c].applyAsDouble(number);
            } else {
                x[c] = FeatureSource.isGap(value) ? Double.NaN : Double.POSITIVE_INFINITY;
            }
        }
        return x;
    }

    /** By name if the features name all the model's columns; otherwise by position, unless a name speaks against it. */
    private static int[] places(List<Feature> features, List<Column> columns, boolean vector) {
        List<String> names = features.stream()
                .map(feature -> feature.kind() == Feature.Kind.UNDESCRIBED ? "" : feature.name())
                .toList();
        int[] named = columns.stream()
                .mapToInt(column -> names.indexOf(column.name()))
                .toArray();
        if (Arrays.stream(named).allMatch(place -> place >= 0)) {
            return named;
        }
        if (features.size() != columns.size()) {
            throw FeatureSource.wrongSize(columns, features.size());
        }
        for (int c = 0; c < named.length; c++) {
            if (named[c] >= 0 && named[c] != c) {
                throw new InvalidInputException((vector ? "the vector holds " : "featuresCols is ") + names
                        + ", which has neither all the names nor the order of the model's columns, " + columns);
            }
        }
        return IntStream.range(0, columns.size()).toArray();
    }

    private static Translation translation(Feature feature, Column column) {
        if (feature.kind() == Feature.Kind.INDEX) {
            return column.isCategorical() ? indexToCode(feature, column) : indexToNumber(feature, column);
        }
        if (feature.kind() == Feature.Kind.DATE && !column.isDate()) {
            throw mismatch(feature, "dates", column, column.isCategorical() ? "levels" : "numbers");
        }
        if (feature.kind() == Feature.Kind.TEXT && !column.isCategorical()) {
            throw mismatch(feature, "levels", column, column.isDate() ? "dates" : "numbers");
        }
        if (feature.kind() == Feature.Kind.NUMBER && column.isCategorical()) {
            Map<Double, Integer> codes = codesOfNumbers(column);
            if (codes.isEmpty()) {
                throw mismatch(
                        feature,
                        "numbers",
                        column,
                        "levels such as '" + column.levels().get(0) + "'");
            }
            return value -> codes.getOrDefault(value + 0.0, Column.UNSEEN);
        }
        return value -> value;
    }

    private static Translation indexToCode(Feature feature, Column column) {
        Map<Double, Integer> numbers = codesOfNumbers(column);
        // An indexer may spell the level 3 as 3.0.
        double[] codes = feature.labels().stream()
                .mapToDouble(label -> column.code(label) != Column.UNSEEN
                        ? column.code(label)
                        : numbers.getOrDefault(number(label), Column.UNSEEN))
                .toArray();
        return lookUp(codes, Column.UNSEEN);
    }

    private static Translation indexToNumber(Feature feature, Column column) {
        double[] numbers =
                feature.labels().stream().mapToDouble(QueryReader::number).toArray();
        if (Arrays.stream(numbers).allMatch(Double::isNaN)) {
            throw mismatch(feature, "levels", column, "numbers");
        }
        return lookUp(numbers, Double.NaN);
    }

    private static Translation lookUp(double[] table, double otherwise) {
        return index -> Feature.isIndex(index, table.length) ? table[(int) index] : otherwise;
    }

    private static Map<Double, Integer> codesOfNumbers(Column column) {
        Map<Double, Integer> codes = new HashMap<>();
        for (String level : column.levels()) {
            codes.putIfAbsent(number(level), column.code(level));
        }
        codes.remove(Double.NaN);
        return codes;
    }

    /** The number that a level spells, or NaN. The JDK alone would also take "2d" and "3f". */
    private static double number(String level) {
        return level.matches("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?")
                ? Double.parseDouble(level) + 0.0
                : Double.NaN;
    }

    private static InvalidInputException mismatch(Feature feature, String held, Column column, String wanted) {
        return new InvalidInputException("the feature '" + feature.name() + "' holds " + held
                + ", but the model's column '" + column.name() + "' takes " + wanted);
    }
}

package dev.kcde.spark;

import dev.kcde.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** Where a data set holds x: in one vector column, or in plain columns. */
final class FeatureSource {
    static final int UNKNOWN_SIZE = -1;

    private final List<InputColumn> inputs;
    private final boolean vector;

    private FeatureSource(List<InputColumn> inputs, boolean vector) {
        this.inputs = inputs;
        this.vector = vector;
    }

    /** Checks names and types only: while a pipeline checks its schema, earlier stages have not yet found levels. */
    static FeatureSource of(KcdeParams<?> stage, StructType schema) {
        if (stage.isSet(stage.featuresCol()) && stage.isSet(stage.featuresCols())) {
            throw new InvalidInputException("featuresCol and featuresCols are both set; x comes from one of them");
        }
        if (stage.isSet(stage.featuresCol()) || !stage.isDefined(stage.featuresCols())) {
            InputColumn input = InputColumn.find(schema, "featuresCol", stage.getFeaturesCol());
            input.require(
                    input.field().dataType().equals(SQLDataTypes.VectorType()),
                    "an ML vector (plain columns go in featuresCols)");
            return new FeatureSource(List.of(input), true);
        }
        List<InputColumn> inputs = new ArrayList<>();
        for (String name : stage.getFeaturesCols()) {
            InputColumn input = InputColumn.find(schema, "featuresCols", name);
            inputs.add(input.require(
                    input.isNumeric() || input.isText() || input.isDate(), "numeric, a string, a boolean or a date"));
        }
        return new FeatureSource(inputs, false);
    }

    /** The values of a vector or a struct as {@link #column()} gives them: each a Double, a String or null. */
    static List<?> values(Object features) {
        if (features instanceof Row row) {
            Object[] values = new Object[row.size()];
            Arrays.setAll(values, row::get);
            return Arrays.asList(values);
        }
        return Arrays.stream(((Vector) features).toArray()).boxed().toList();
    }

    static boolean isGap(@Nullable Object value) {
        return value == null || (value instanceof Double number && number.isNaN());
    }

    static boolean isInfinite(@Nullable Object value) {
        return value instanceof Double number && number.isInfinite();
    }

    boolean isVector() {
        return vector;
    }

    /** All of x as one value: the vector, or a struct of doubles and strings. */
    Column column() {
        if (vector) {
            return inputs.get(0).column();
        }
        Column[] parts = new Column[inputs.size()];
        Arrays.setAll(
                parts,
                i -> (inputs.get(i).isText()
                                ? inputs.get(i).asText()
                                : inputs.get(i).asNumber())
                        .as("x" + i));
        return functions.struct(parts);
    }

    /** How many values a row has, or {@link #UNKNOWN_SIZE} for a vector whose metadata does not say. */
    int size() {
        return vector ? AttributeGroup.fromStructField(inputs.get(0).field()).size() : inputs.size();
    }

    /** Describes each value, taking a vector without metadata to have the given size. */
    List<Feature> features(int sizeIfUnknown) {
        if (!vector) {
            return inputs.stream().map(FeatureSource::describe).toList();
        }
        Option<Attribute[]> attributes =
                AttributeGroup.fromStructField(inputs.get(0).field()).attributes();
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < (size() == UNKNOWN_SIZE ? sizeIfUnknown : size()); i++) {
            String unnamed = "x" + (i + 1);
            if (attributes.isEmpty()) {
                features.add(Feature.plain(unnamed, Feature.Kind.UNDESCRIBED));
            } else {
                Attribute attribute = attributes.get()[i];
                features.add(Feature.of(
                        attribute.name().isDefined() ? attribute.name().get() : unnamed, attribute));
            }
        }
        return features;
    }

    private static Feature describe(InputColumn input) {
        return input.isNumeric()
                ? Feature.of(input.name(), Attribute.fromStructField(input.field()))
                : Feature.plain(input.name(), input.isDate() ? Feature.Kind.DATE : Feature.Kind.TEXT);
    }

    /** Refuses a source that the schema already shows to be the wrong size for a model. */
    void requireRoomFor(List<dev.kcde.Column> columns) {
        // A longer vector may still name all of the model's columns.
        boolean fits = vector ? size() == UNKNOWN_SIZE || size() >= columns.size() : size() == columns.size();
        if (!fits) {
            throw wrongSize(columns, size());
        }
    }

    static InvalidInputException wrongSize(List<dev.kcde.Column> columns, int size) {
        return new InvalidInputException(
                "the model needs " + columns.size() + " features, " + columns + ", but the data has " + size);
    }
}

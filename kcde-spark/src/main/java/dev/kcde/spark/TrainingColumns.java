package dev.kcde.spark;

import dev.kcde.InvalidInputException;
import java.util.Arrays;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns that a fit reads beside x. Each but the label may be absent. */
record TrainingColumns(
        InputColumn label,
        boolean hasLevels,
        @Nullable InputColumn weight,
        @Nullable InputColumn group,
        @Nullable InputColumn time) {
    /** Finds the columns, and checks their types. */
    static TrainingColumns of(KcdeEstimator stage, StructType schema) {
        InputColumn label = label(schema, stage.getLabelCol());
        InputColumn weight = optional(schema, "weightCol", stage.getWeightCol());
        if (weight != null) {
            weight.require(weight.isNumeric(), "numeric");
        }
        InputColumn group = optional(schema, "groupCol", stage.getGroupCol());
        if (group != null) {
            group.require(
                    group.isNumeric() || group.isText() || group.isDate(), "numeric, a string, a boolean or a date");
        }
        InputColumn time = optional(schema, "timeCol", stage.getTimeCol());
        if (time != null) {
            time.require(time.isNumeric() || time.isDate(), "numeric or a date");
        }
        return new TrainingColumns(
                label, label.isText() || stage.getYType().equals("categorical"), weight, group, time);
    }

    private static InputColumn label(StructType schema, String name) {
        boolean isList = name.contains(",")
                && InputColumn.matching(schema, name).isEmpty()
                && Arrays.stream(name.split(",", -1))
                        .noneMatch(part ->
                                InputColumn.matching(schema, part.strip()).isEmpty());
        InputColumn label = isList ? null : InputColumn.find(schema, "labelCol", name);
        if (label == null || label.holdsSeveralValues()) {
            throw new InvalidInputException(
                    "labelCol names '" + name
                            + "', which is several responses; the Spark stage takes one. Fit a stage for each, or a joint model with the core library");
        }
        return label.require(label.isNumeric() || label.isText(), "numeric, a string or a boolean");
    }

    private static @Nullable InputColumn optional(StructType schema, String param, String name) {
        return name.isEmpty() ? null : InputColumn.find(schema, param, name);
    }
}

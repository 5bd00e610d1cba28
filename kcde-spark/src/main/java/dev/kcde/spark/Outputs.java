package dev.kcde.spark;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The output columns that a stage has set, and how each is computed from a distribution. */
final class Outputs implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final DataType NUMBERS = DataTypes.createArrayType(DataTypes.DoubleType);
    private static final DataType INTERVAL =
            new StructType().add("lower", DataTypes.DoubleType).add("upper", DataTypes.DoubleType);

    private interface Formula extends Function<ConditionalDistribution, Object>, Serializable {}

    private record Output(
            String name, DataType type, @Nullable String whenMissing, Formula formula) implements Serializable {}

    private final List<Output> outputs = new ArrayList<>();

    Outputs(KcdeParams<?> stage, boolean categorical) {
        if (categorical) {
            addLevels(stage);
        } else {
            addNumbers(stage);
        }
    }

    private void addLevels(KcdeParams<?> stage) {
        for (Param<String> column : List.of(
                stage.quantilesCol(), stage.intervalCol(), stage.densityCol(), stage.aboveCol(), stage.massCol())) {
            if (!stage.getOrDefault(column).isEmpty()) {
                throw new InvalidInputException(
                        "y is categorical, so " + column.name() + " does not apply; see probabilityCol");
            }
        }
        add(stage.getPredictionCol(), DataTypes.StringType, null, ConditionalDistribution::likeliestLevel);
        add(
                stage.getProbabilityCol(),
                DataTypes.createMapType(DataTypes.StringType, DataTypes.DoubleType),
                null,
                ConditionalDistribution::probabilities);
        add(stage.getStatusCol(), DataTypes.StringType, "missing", Outputs::status);
    }

    private void addNumbers(KcdeParams<?> stage) {
        double[] probabilities = stage.getQuantileProbabilities();
        double level = stage.getIntervalLevel();
        double[] grid = valuesOfY(stage, stage.densityCol(), stage.densityGrid());
        double[] thresholds = valuesOfY(stage, stage.aboveCol(), stage.aboveValues());
        double[] points = valuesOfY(stage, stage.massCol(), stage.massValues());
        add(stage.getPredictionCol(), DataTypes.DoubleType, null, pointEstimate(stage.getPointEstimate()));
        add(stage.getQuantilesCol(), NUMBERS, null, f -> at(probabilities, f::quantile));
        add(stage.getIntervalCol(), INTERVAL, null, f -> ends(f.narrowestInterval(level)));
        add(stage.getDensityCol(), NUMBERS, null, f -> at(grid, f::density));
        add(stage.getStatusCol(), DataTypes.StringType, "missing", Outputs::status);
        add(stage.getAboveCol(), NUMBERS, null, f -> at(thresholds, f::survival));
        add(stage.getMassCol(), NUMBERS, null, f -> at(points, f::mass));
    }

    private void add(String name, DataType type, @Nullable String whenMissing, Formula formula) {
        if (!name.isEmpty()) {
            outputs.add(new Output(name, type, whenMissing, formula));
        }
    }

    private static double[] valuesOfY(KcdeParams<?> stage, Param<String> column, DoubleArrayParam values) {
        if (stage.getOrDefault(column).isEmpty()) {
            return new double[0];
        }
        if (!stage.isDefined(values)) {
            throw new InvalidInputException(
                    column.name() + " is set, so " + values.name() + " must give the values of y");
        }
        return stage.getOrDefault(values).clone();
    }

    private static String status(ConditionalDistribution f) {
        if (f.isExtrapolated()) {
            return "extrapolated";
        }
        return f.isPartial() ? "partial" : "ok";
    }

    private static Formula pointEstimate(String name) {
        return switch (name) {
            case "median" -> ConditionalDistribution::median;
            case "mode" -> ConditionalDistribution::mode;
            default -> ConditionalDistribution::mean;
        };
    }

    private static double[] at(double[] points, DoubleUnaryOperator function) {
        double[] values = new double[points.length];
        Arrays.setAll(values, i -> function.applyAsDouble(points[i]));
        return values;
    }

    private static Row ends(Interval interval) {
        return RowFactory.create(interval.lower(), interval.upper());
    }

    StructType schema() {
        return appendTo(new StructType());
    }

    StructType appendTo(StructType input) {
        StructType schema = input;
        for (Output output : outputs) {
            if (!InputColumn.matching(schema, output.name()).isEmpty()) {
                throw new InvalidInputException("the output column '" + output.name() + "' already exists");
            }
            schema = schema.add(output.name(), output.type());
        }
        return schema;
    }

    Row of(ConditionalDistribution distribution) {
        Object[] values = new Object[outputs.size()];
        Arrays.setAll(values, i -> outputs.get(i).formula().apply(distribution));
        return RowFactory.create(values);
    }

    Row missing() {
        return RowFactory.create(outputs.stream().map(Output::whenMissing).toArray());
    }
}

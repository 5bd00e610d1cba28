package dev.kcde.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;
import scala.Function1;

/** Makes parameters that check their values, and gives the shared ones their defaults. */
final class Parameters {
    /** Spark serialises a stage with its parameters, and those with their checks. */
    interface Check extends DoublePredicate, Serializable {}

    private interface Validator<T> extends Function1<T, Object>, Serializable {}

    private Parameters() {}

    static StringArrayParam names(Params owner, String name, String doc) {
        Validator<String[]> valid = names -> names.length > 0;
        return new StringArrayParam(owner, name, doc, valid);
    }

    static Param<String> choice(Params owner, String name, String doc, List<String> choices) {
        return new Param<>(owner, name, doc + ": " + String.join(", ", choices), ParamValidators.inArray(choices));
    }

    static DoubleParam number(Params owner, String name, String doc, Check check) {
        Validator<Object> valid = value -> check.test((Double) value);
        return new DoubleParam(owner, name, doc, valid);
    }

    static DoubleArrayParam numbers(Params owner, String name, String doc, Check check) {
        Validator<double[]> valid =
                values -> values.length > 0 && Arrays.stream(values).allMatch(check);
        return new DoubleArrayParam(owner, name, doc, valid);
    }

    static void setDefaults(KcdeParams<?> stage) {
        stage.setDefault(stage.featuresCol(), "features");
        stage.setDefault(stage.predictionCol(), "prediction");
        stage.setDefault(stage.pointEstimate(), "mean");
        stage.setDefault(stage.quantilesCol(), "");
        stage.setDefault(stage.quantileProbabilities(), new double[] {0.05, 0.5, 0.95});
        stage.setDefault(stage.intervalCol(), "");
        stage.setDefault(stage.intervalLevel(), 0.95);
        stage.setDefault(stage.densityCol(), "");
        stage.setDefault(stage.aboveCol(), "");
        stage.setDefault(stage.massCol(), "");
        stage.setDefault(stage.probabilityCol(), "probability");
        stage.setDefault(stage.statusCol(), "");
    }
}

package dev.kcde.spark;

import java.util.List;
import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;

/**
 * The parameters that the estimator and its model share: where x comes from, and which columns are added.
 *
 * <p>An output column whose name is empty is neither added nor computed.
 *
 * @param <S> the stage's own class, which the setters return
 */
public interface KcdeParams<S> extends Params {
    // Spark tells parameters apart by owner and name, so each call may make a new one.

    /** The vector column that holds x; {@code features} by default. */
    default Param<String> featuresCol() {
        return new Param<>(this, "featuresCol", "the vector column that holds x");
    }

    default String getFeaturesCol() {
        return getOrDefault(featuresCol());
    }

    /** Reads x from a vector column, and clears {@link #featuresCols()}. */
    default S setFeaturesCol(String name) {
        clear(featuresCols());
        return with(featuresCol(), name);
    }

    /** Plain columns that hold x, in place of a vector. Strings and booleans are categorical; dates and timestamps are dates. */
    default StringArrayParam featuresCols() {
        return Parameters.names(this, "featuresCols", "plain columns that hold x, in place of featuresCol");
    }

    default String[] getFeaturesCols() {
        return getOrDefault(featuresCols()).clone();
    }

    /** Reads x from plain columns, and clears {@link #featuresCol()}. */
    default S setFeaturesCols(String[] names) {
        with(featuresCols(), names.clone());
        clear(featuresCol());
        return self();
    }

    /** The output column for one number that stands for y; {@code prediction} by default. */
    default Param<String> predictionCol() {
        return new Param<>(this, "predictionCol", "the output column for the point estimate");
    }

    default String getPredictionCol() {
        return getOrDefault(predictionCol());
    }

    default S setPredictionCol(String name) {
        return with(predictionCol(), name);
    }

    /** Which number that is: {@code mean} (the default), {@code median} or {@code mode}. */
    default Param<String> pointEstimate() {
        return Parameters.choice(this, "pointEstimate", "what the prediction is", List.of("mean", "median", "mode"));
    }

    default String getPointEstimate() {
        return getOrDefault(pointEstimate());
    }

    default S setPointEstimate(String name) {
        return with(pointEstimate(), name);
    }

    /** The output column for an array of the quantiles at {@link #quantileProbabilities()}; none by default. */
    default Param<String> quantilesCol() {
        return new Param<>(this, "quantilesCol", "the output column for the quantiles");
    }

    default String getQuantilesCol() {
        return getOrDefault(quantilesCol());
    }

    default S setQuantilesCol(String name) {
        return with(quantilesCol(), name);
    }

    /** The quantiles' probabilities, each above 0 and below 1; 0.05, 0.5 and 0.95 by default. */
    default DoubleArrayParam quantileProbabilities() {
        return Parameters.numbers(
                this, "quantileProbabilities", "the quantiles' probabilities, each in (0, 1)", p -> p > 0 && p < 1);
    }

    default double[] getQuantileProbabilities() {
        return getOrDefault(quantileProbabilities()).clone();
    }

    default S setQuantileProbabilities(double[] probabilities) {
        return with(quantileProbabilities(), probabilities.clone());
    }

    /** The output column for the narrowest interval, a struct of {@code lower} and {@code upper}; none by default. */
    default Param<String> intervalCol() {
        return new Param<>(this, "intervalCol", "the output column for the narrowest interval");
    }

    default String getIntervalCol() {
        return getOrDefault(intervalCol());
    }

    default S setIntervalCol(String name) {
        return with(intervalCol(), name);
    }

    /** The probability that the interval holds, above 0 and below 1; 0.95 by default. */
    default DoubleParam intervalLevel() {
        return Parameters.number(
                this, "intervalLevel", "the probability that the interval holds, in (0, 1)", p -> p > 0 && p < 1);
    }

    default double getIntervalLevel() {
        return (Double) getOrDefault(intervalLevel());
    }

    default S setIntervalLevel(double level) {
        return with(intervalLevel(), level);
    }

    /** The output column for an array of the densities at {@link #densityGrid()}; none by default. */
    default Param<String> densityCol() {
        return new Param<>(this, "densityCol", "the output column for the densities on the grid");
    }

    default String getDensityCol() {
        return getOrDefault(densityCol());
    }

    default S setDensityCol(String name) {
        return with(densityCol(), name);
    }

    /** The values of y at which the density is given. It has no default. */
    default DoubleArrayParam densityGrid() {
        return Parameters.numbers(
                this, "densityGrid", "the values of y at which to give the density", Double::isFinite);
    }

    default double[] getDensityGrid() {
        return getOrDefault(densityGrid()).clone();
    }

    default S setDensityGrid(double[] points) {
        return with(densityGrid(), points.clone());
    }

    /** The output column for an array of {@code P(Y > v)} at {@link #aboveValues()}; none by default. */
    default Param<String> aboveCol() {
        return new Param<>(this, "aboveCol", "the output column for P(Y > v) at aboveValues");
    }

    default String getAboveCol() {
        return getOrDefault(aboveCol());
    }

    default S setAboveCol(String name) {
        return with(aboveCol(), name);
    }

    /** The values v of {@link #aboveCol()}. It has no default. */
    default DoubleArrayParam aboveValues() {
        return Parameters.numbers(this, "aboveValues", "the values v at which to give P(Y > v)", Double::isFinite);
    }

    default double[] getAboveValues() {
        return getOrDefault(aboveValues()).clone();
    }

    default S setAboveValues(double[] values) {
        return with(aboveValues(), values.clone());
    }

    /** The output column for an array of {@code P(Y = v)} at {@link #massValues()}; none by default. */
    default Param<String> massCol() {
        return new Param<>(this, "massCol", "the output column for P(Y = v) at massValues");
    }

    default String getMassCol() {
        return getOrDefault(massCol());
    }

    default S setMassCol(String name) {
        return with(massCol(), name);
    }

    /** The values v of {@link #massCol()}. It has no default. */
    default DoubleArrayParam massValues() {
        return Parameters.numbers(this, "massValues", "the values v at which to give P(Y = v)", Double::isFinite);
    }

    default double[] getMassValues() {
        return getOrDefault(massValues()).clone();
    }

    default S setMassValues(double[] values) {
        return with(massValues(), values.clone());
    }

    /** For a categorical y only, the output column that maps each level to its probability; {@code probability} by default. */
    default Param<String> probabilityCol() {
        return new Param<>(
                this, "probabilityCol", "the output column for the probability of each level of a categorical y");
    }

    default String getProbabilityCol() {
        return getOrDefault(probabilityCol());
    }

    default S setProbabilityCol(String name) {
        return with(probabilityCol(), name);
    }

    /** The output column for {@code ok}, {@code partial}, {@code extrapolated} or {@code missing}; none by default. */
    default Param<String> statusCol() {
        return new Param<>(this, "statusCol", "the output column for ok, partial, extrapolated or missing");
    }

    default String getStatusCol() {
        return getOrDefault(statusCol());
    }

    default S setStatusCol(String name) {
        return with(statusCol(), name);
    }

    private <T> S with(Param<T> param, T value) {
        set(param, value);
        return self();
    }

    @SuppressWarnings("unchecked")
    private S self() {
        return (S) this;
    }
}

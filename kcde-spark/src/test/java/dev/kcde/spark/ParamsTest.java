package dev.kcde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(LocalSpark.class)
class ParamsTest {
    @Test
    void everyParameterHasAGetterAndASetterThatReturnsItsStage() throws ReflectiveOperationException {
        KcdeEstimator estimator = Stars.estimator()
                .setDensityGrid(new double[] {1})
                .setAboveValues(new double[] {2})
                .setMassValues(new double[] {3});

        assertThat(estimator.params()).hasSize(28);
        for (Param<?> param : estimator.params()) {
            String suffix =
                    Character.toUpperCase(param.name().charAt(0)) + param.name().substring(1);
            var getter = KcdeEstimator.class.getMethod("get" + suffix);
            var setter = KcdeEstimator.class.getMethod("set" + suffix, getter.getReturnType());
            KcdeEstimator fresh = new KcdeEstimator(estimator.uid());

            assertThat(setter.invoke(fresh, getter.invoke(estimator))).isSameAs(fresh);
            assertThat(Arrays.stream(fresh.params()).filter(fresh::isSet).map(Param::name))
                    .containsExactly(param.name());
            assertThat(getter.invoke(fresh)).isEqualTo(estimator.getOrDefault(param));
        }
    }

    @Test
    void aCopyTakesExtraValuesAndLeavesTheOriginalAlone() {
        KcdeEstimator estimator = Stars.estimator().setSeed(4);
        KcdeEstimator copy = estimator.copy(new ParamMap().put(estimator.method(), "rule"));
        KcdeModel model = KcdeModel.of(Stars.model()).setParent(estimator);
        KcdeModel modelCopy = model.copy(new ParamMap().put(model.statusCol(), "status"));

        assertThat(List.of(copy.uid(), copy.getSeed(), copy.getMethod()))
                .isEqualTo(List.of(estimator.uid(), 4L, "rule"));
        assertThat(estimator.getMethod()).isEqualTo("auto");
        assertThat(modelCopy.getStatusCol()).isEqualTo("status");
        assertThat(modelCopy.getFeaturesCols()).containsExactly("a", "b", "band");
        assertThat(modelCopy.parent()).isSameAs(estimator);
        assertThat(model.getStatusCol()).isEmpty();
    }

    @Test
    void refusesValuesOutOfRange() {
        KcdeEstimator estimator = new KcdeEstimator();

        assertThatThrownBy(() -> estimator.setMethod("forest")).hasMessageContainingAll("method", "forest");
        assertThatThrownBy(() -> estimator.setIntervalLevel(95)).hasMessageContaining("intervalLevel");
        assertThatThrownBy(() -> estimator.setQuantileProbabilities(new double[] {0.5, 1}))
                .hasMessageContaining("quantileProbabilities");
        assertThatThrownBy(() -> estimator.setDensityGrid(new double[] {Double.NaN}))
                .hasMessageContaining("densityGrid");
        assertThatThrownBy(() -> estimator.setLowerBound(Double.NaN)).hasMessageContaining("lowerBound");
        assertThatThrownBy(() -> estimator.setMaxRows(0)).hasMessageContaining("maxRows");
    }

    @Test
    void refusesASchemaThatDoesNotFit() {
        KcdeEstimator both = Stars.estimator();
        both.set(both.featuresCol(), "a");

        assertRefused(both, "both set");
        assertRefused(new KcdeEstimator(), "featuresCol names 'features', but the data has no such column");
        assertRefused(new KcdeEstimator().setFeaturesCol("a"), "must be an ML vector");
        assertRefused(Stars.estimator().setWeightCol("band"), "must be numeric but is string");
        assertRefused(Stars.estimator().setWeightCol("mass"), "weightCol names 'mass'");
        assertRefused(Stars.estimator().setPredictionCol("W"), "'W' already exists");
        assertRefused(Stars.estimator().setStatusCol("prediction"), "'prediction' already exists");
        assertRefused(Stars.estimator().setDensityCol("density"), "densityGrid");
        assertRefused(Stars.estimator().setAboveCol("above"), "aboveValues");
        assertRefused(Stars.estimator().setTimeCol("band"), "must be numeric or a date but is string");
        assertRefused(Stars.estimator().setGroupCol("band.x"), "groupCol names 'band.x'");
        assertRefused(Stars.estimator().setGroupCol("`band"), "no such column");
        assertRefused(KcdeModel.of(Stars.model()).setFeaturesCols(new String[] {"a"}), "needs 3 features");
    }

    private static void assertRefused(PipelineStage stage, String cause) {
        assertThatThrownBy(() -> stage.transformSchema(Stars.SCHEMA))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}

package dev.kcde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(LocalSpark.class)
class LabelsTest {
    private static Dataset<Row> table() {
        return LocalSpark.session()
                .range(0, 30, 1, 1)
                .selectExpr(
                        "id",
                        "if(id = 3, null, if(id < 15, 'star', 'galaxy')) as kind",
                        "id * id as square",
                        "array(id, id) as pair");
    }

    private static KcdeEstimator stage(String label) {
        return new KcdeEstimator()
                .setMethod("fixed")
                .setFeaturesCols(new String[] {"id"})
                .setLabelCol(label);
    }

    @Test
    void aStringLabelGetsItsLikeliestLevelAndTheCoresProbabilities() {
        KcdeModel model = stage("kind").fit(table());
        Dataset<Row> answers = model.transform(table());
        assertThat(answers.schema()).isEqualTo(stage("kind").transformSchema(table().schema()));
        Row first = answers.select("prediction", "probability").first();
        assertThat(first.getString(0)).isEqualTo("star");
        assertThat(first.<String, Double>getJavaMap(1))
                .isEqualTo(model.coreModel().given(0).probabilities());
        assertThatThrownBy(() -> model.setQuantilesCol("q").transform(table()))
                .hasMessageContaining("y is categorical");
    }

    @Test
    void severalResponsesAreRefused() {
        assertThatThrownBy(() -> stage("pair").fit(table())).hasMessageContaining("several responses");
        assertThatThrownBy(() -> stage("id,square").fit(table())).hasMessageContaining("several responses");
    }
}

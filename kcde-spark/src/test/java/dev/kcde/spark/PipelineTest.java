package dev.kcde.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.Kcde;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.evaluation.RegressionEvaluator;
import org.apache.spark.ml.feature.StringIndexer;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(LocalSpark.class)
class PipelineTest {
    @Test
    void fitsSavesAndLoadsInAPipelineWithAnIndexedCategory(@TempDir Path folder) throws IOException {
        Pipeline pipeline = new Pipeline().setStages(new PipelineStage[] {
            new StringIndexer().setInputCol("band").setOutputCol("index"),
            new VectorAssembler().setInputCols(new String[] {"a", "b", "index"}).setOutputCol("features"),
            new KcdeEstimator().setMethod("rule").setStatusCol("status").setMaxRows(500)
        });

        pipeline.fit(Stars.table()).save(folder.resolve("fitted").toString());
        PipelineModel loaded = PipelineModel.load(folder.resolve("fitted").toString());

        KcdeModel model = (KcdeModel) loaded.stages()[2];
        assertThat(model.coreModel().columns().get(2).levels()).containsExactly("u", "g", "r");
        assertThat(model.getStatusCol()).isEqualTo("status");
        assertThat(model.rowCounts()).contains(new RowCounts(120, 0, 120));
        Stars.assertPredictsAs(Kcde.rule().fit(Stars.sample().build()), loaded.transform(Stars.table()));
    }

    @Test
    void crossValidationFindsTheColumnsThatMatter() {
        KcdeEstimator estimator = Stars.estimator().setMethod("rule");
        ParamMap[] grid = {
            new ParamMap().put(estimator.featuresCols(), new String[] {"w"}),
            new ParamMap().put(estimator.featuresCols(), new String[] {"a", "band"})
        };

        CrossValidatorModel tuned = new CrossValidator()
                .setEstimator(estimator)
                .setEstimatorParamMaps(grid)
                .setEvaluator(new RegressionEvaluator())
                .setNumFolds(2)
                .fit(Stars.table());

        assertThat(((KcdeModel) tuned.bestModel()).getFeaturesCols()).containsExactly("a", "band");
    }
}

package dev.kcde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.ModelFormatException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.ml.param.Param;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import scala.reflect.ClassTag;

@ExtendWith(LocalSpark.class)
class PersistenceTest {
    private final SparkSession spark = LocalSpark.session();

    @TempDir
    Path folder;

    @Test
    void anEstimatorKeepsItsParameters() throws IOException {
        KcdeEstimator estimator = Stars.estimator()
                .setSeed(9)
                .setLowerBound(0)
                .setDensityGrid(new double[] {1, 2})
                .setAboveValues(new double[] {2})
                .setMassValues(new double[] {0});
        String path = folder.resolve("estimator").toString();

        estimator.save(path);
        KcdeEstimator loaded = KcdeEstimator.load(path);

        assertThat(loaded.uid()).isEqualTo(estimator.uid());
        for (Param<?> param : estimator.params()) {
            assertThat((Object) loaded.getOrDefault(param)).isEqualTo(estimator.getOrDefault(param));
        }
    }

    @Test
    void modelFilesPassBothWays() throws IOException {
        Path file = folder.resolve("from the command line.kcde");
        String saved = folder.resolve("saved stage").toString();
        Path inside = Path.of(saved, "data", "model.kcde");
        Stars.model().save(file);

        KcdeModel model = KcdeModel.loadFile(spark, file.toString());
        model.save(saved);
        KcdeModel loaded = KcdeModel.load(saved);

        assertThat(inside).hasSameBinaryContentAs(file);
        assertThat(loaded.rowCounts()).isEmpty();
        Stars.assertPredictsAs(Stars.model(), loaded.transform(Stars.table()));
        assertThatThrownBy(() -> model.save(saved)).hasMessageContaining("already exists");
        assertThatThrownBy(() -> KcdeModel.load(file.toString())).hasMessageContaining("loadFile");
        assertThatThrownBy(() -> KcdeModel.loadFile(spark, saved)).hasMessageContaining("is a folder");

        Files.write(inside, Arrays.copyOf(Files.readAllBytes(file), 200));
        assertThatThrownBy(() -> KcdeModel.load(saved)).hasCauseInstanceOf(ModelFormatException.class);
    }

    /** The folders were saved by release 0.1.0, which gave these numbers. */
    @Test
    void releasedStagesLoadAndAnswerAsTheyDid() {
        KcdeModel model = KcdeModel.load("src/test/resources/released/model");
        KcdeEstimator estimator = KcdeEstimator.load("src/test/resources/released/estimator");

        Row row = model.transform(spark.sql("select 0.1 as a, 'g' as band")).first();

        assertThat(row.schema().fieldNames()).containsExactly("a", "band", "prediction", "interval", "status");
        assertThat(row.getDouble(2)).isCloseTo(1.6415239072299996, within(1e-9));
        assertThat(row.getStruct(3).getDouble(1)).isCloseTo(2.291793023485395, within(1e-5));
        assertThat(model.rowCounts()).contains(new RowCounts(60, 0, 60));
        assertThat(List.of(estimator.getMethod(), estimator.getWeightCol(), estimator.getGroupCol()))
                .containsExactly("adaptive", "w", "");
    }

    @Test
    void aModelSurvivesKryo() {
        RowCounts counts = new RowCounts(3, 1, 2);
        KcdeModel model = new KcdeModel("kcde_1", SharedModel.of(Stars.model()), counts)
                .setFeaturesCols(new String[] {"a", "b", "band"});
        SerializerInstance kryo = new KryoSerializer(new SparkConf()).newInstance();
        ClassTag<Object> any = ClassTag.Any();

        KcdeModel copy = (KcdeModel) kryo.deserialize(kryo.serialize(model, any), any);

        Stars.assertPredictsAs(Stars.model(), copy.transform(Stars.table()));
        assertThat(kryo.deserialize(kryo.serialize(counts, any), any)).isEqualTo(counts);
    }

    @Test
    void aModelSurvivesJavaSerialisation() throws IOException, ClassNotFoundException {
        KcdeModel model = KcdeModel.of(Stars.model()).setIntervalLevel(0.5);
        model.transform(Stars.table());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(model);
        }

        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            Stars.assertPredictsAs(Stars.model(), ((KcdeModel) in.readObject()).transform(Stars.table()));
        }
    }
}

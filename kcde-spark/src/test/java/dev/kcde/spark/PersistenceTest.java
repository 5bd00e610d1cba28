package dev.kcde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.ModelFormatException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(LocalSpark.class)
class PersistenceTest {
    private final SparkSession spark = LocalSpark.session();

    @TempDir
    Path folder;

    @Test
    void anEstimatorKeepsItsParameters() throws IOException {
        KcdeEstimator estimator = Stars.estimator().setSeed(9).setLowerBound(0).setDensityGrid(new double[] {1, 2});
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

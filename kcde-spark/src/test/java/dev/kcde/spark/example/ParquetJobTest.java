package dev.kcde.spark.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.Model;
import dev.kcde.spark.LocalSpark;
import dev.kcde.spark.Stars;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(LocalSpark.class)
class ParquetJobTest {
    @Test
    void readsAndWritesParquet(@TempDir Path folder) throws IOException {
        SparkSession spark = LocalSpark.session();
        String table = folder.resolve("table").toString();
        Stars.table().write().parquet(table);

        String[] args = {
            table, "label", "a,b,band", table, folder.resolve("out").toString(), "--interval"
        };
        ParquetJob.run(spark, args);

        assertThatThrownBy(() -> ParquetJob.run(spark, args)).hasMessageContaining("already exists");
        assertThatThrownBy(() -> ParquetJob.run(spark, table)).hasMessageContaining("usage");

        Dataset<Row> predictions =
                spark.read().parquet(folder.resolve("out/predictions").toString());
        assertThat(predictions.columns()).endsWith("label", "prediction", "interval", "status");
        Stars.assertPredictsAs(Stars.model(), predictions);
        Stars.assertPredictsAs(Model.load(folder.resolve("out/model/data/model.kcde")), predictions);
    }
}

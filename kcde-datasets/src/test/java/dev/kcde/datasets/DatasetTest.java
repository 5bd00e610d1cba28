package dev.kcde.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DatasetTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Dataset.class)
    void hasTheCataloguedRows(Dataset dataset) {
        DataFolder data = DataFolder.locate(null);
        assumeTrue(data.has(dataset), "KCDE_DATA_DIR does not hold " + dataset.fileName());
        assertThat(data.load(dataset).size()).isEqualTo(dataset.rows());
    }
}

package dev.kcde.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetTest {
    @TempDir
    Path folder;

    /** The means, of the last x column and of y, were computed from the files with Python's standard library. */
    @ParameterizedTest
    @CsvSource({
        "geyser, 1, 72.31438127090301, 3.460813825083612",
        "census, 8, 3.8711616013311803, 206864.41315519012",
        "sdss-positions, 2, 25.595987457852562, 0.07955776701000396",
        "sdss-redshift, 4, 0.08962402318480568, 1.5374775862961239",
        "concrete, 8, 45.662135922330094, 35.817961165048544",
        "energy, 8, 2.8125, 22.307200520833334",
        "kin8nm, 8, 0.0012266711775006111, 0.7142834923574218",
        "power, 4, 73.30897784280937, 454.36500940635455",
        "protein, 9, 34.52366366280341, 7.748528427727969"
    })
    void loadsThePreparedColumns(String id, int columns, double meanOfLastX, double meanY) {
        Dataset dataset = Dataset.byId(id);
        DataFolder data = DataFolder.locate(null);
        assumeTrue(data.has(dataset), "KCDE_DATA_DIR does not hold " + dataset.fileName());
        Sample sample = data.load(dataset);
        assertThat(sample.size()).isEqualTo(dataset.rows());
        assertThat(sample.columns()).hasSize(columns).noneMatch(Column::isCategorical);
        assertThat(Arrays.stream(sample.column(columns - 1)).sum() / sample.size())
                .isCloseTo(meanOfLastX, withinPercentage(1e-9));
        assertThat(Arrays.stream(sample.y()).sum() / sample.size()).isCloseTo(meanY, withinPercentage(1e-9));
    }

    @Test
    void refusesAnAbsentFileAndAWrongHash() throws IOException {
        DataFolder data = DataFolder.locate(folder);
        assertThatThrownBy(() -> data.load(Dataset.CENSUS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("absent", "kcde data fetch census");
        Files.writeString(folder.resolve("housing.csv"), "a,b\n1,2\n");
        assertThatThrownBy(() -> data.load(Dataset.CENSUS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("SHA-256", Dataset.CENSUS.sha256());
    }

    @Test
    void looksInTheNamedFolderAndThenTheCache() {
        Properties system = new Properties();
        system.putAll(Map.of("os.name", "Linux", "user.home", "home"));
        assertThat(DataFolder.standardPath(Map.of("KCDE_DATA_DIR", "sets", "XDG_CACHE_HOME", "c"), system))
                .isEqualTo(Path.of("sets"));
        assertThat(DataFolder.standardPath(Map.of("XDG_CACHE_HOME", "c"), system))
                .isEqualTo(Path.of("c/kcde"));
        assertThat(DataFolder.standardPath(Map.of("KCDE_DATA_DIR", ""), system)).isEqualTo(Path.of("home/.cache/kcde"));
        system.put("os.name", "Mac OS X");
        assertThat(DataFolder.standardPath(Map.of(), system)).isEqualTo(Path.of("home/Library/Caches/kcde"));
        system.put("os.name", "Windows 11");
        assertThat(DataFolder.standardPath(Map.of("LOCALAPPDATA", "local"), system))
                .isEqualTo(Path.of("local/kcde"));
    }
}

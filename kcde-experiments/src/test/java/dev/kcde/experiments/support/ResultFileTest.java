package dev.kcde.experiments.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFileTest {
    private record Line(String name, int n, long seed, double halfWidth, boolean extrapolated) {}

    @TempDir
    Path folder;

    @Test
    void everyValueReadsBackExactly() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        List<Line> lines = new ArrayList<>();
        for (String name : List.of("NA", "", "a,\"b\"", "#1", "1,5", "größe", "null")) {
            lines.add(new Line(name, -1, Long.MAX_VALUE, Double.NaN, true));
            lines.add(new Line(name, 0, 0, Double.NEGATIVE_INFINITY, false));
        }
        random.longs(200).forEach(bits -> lines.add(new Line("x", 1, bits, Double.longBitsToDouble(bits), false)));
        Path file = folder.resolve("lines.csv");
        ResultFile.write(file, Line.class, lines);
        assertThat(file).content().startsWith("name,n,seed,half_width,extrapolated\n");
        assertThat(ResultFile.read(file, Line.class)).isEqualTo(lines);
        ResultFile.write(file, Line.class, List.of());
        assertThat(ResultFile.read(file, Line.class)).isEmpty();
    }

    @Test
    void aDamagedFileIsRefusedWithThePlace() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "name,n,seed,half_width,extrapolated\na,1,2,x,true\n");
        assertThatThrownBy(() -> ResultFile.read(file, Line.class)).hasMessageContaining("line 2, column 'half_width'");
        Files.writeString(file, "name,n\na,1\n");
        assertThatThrownBy(() -> ResultFile.read(file, Line.class)).hasMessageContaining("no column 'seed'");
    }
}

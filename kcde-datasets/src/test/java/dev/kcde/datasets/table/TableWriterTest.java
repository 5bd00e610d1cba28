package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.datasets.table.TableWriter.Field;
import dev.kcde.datasets.table.TableWriter.Format;
import dev.kcde.datasets.table.TableWriter.Kind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import nom.tam.fits.BinaryTableHDU;
import nom.tam.fits.Fits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableWriterTest {
    private static final Field RESPONSE = new Field("y", Kind.NUMBER);

    private static byte[] bytes(TableWriter writer) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.writeTo(out);
        return out.toByteArray();
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfCellComesBack(Format format) throws IOException {
        List<Field> fields = List.of(new Field("n", Kind.INTEGER), new Field("it's", Kind.TEXT), RESPONSE);
        try (TableWriter writer = TableWriter.open(format, fields)) {
            writer.integer(-7);
            writer.text("=Zürich");
            writer.number(1e-300);
            writer.empty();
            writer.text("");
            writer.number(0.1);
            assertThat(show(load(bytes(writer), AUTO, Y.keepGaps())))
                    .containsExactly("n: -7.0 NaN", "it's: <=Zürich> NaN", "y: 1.0E-300 0.1");
        }
    }

    @Test
    void rowsRunOnThroughSeveralRowGroups() throws IOException {
        double[] values = new SplittableRandom(1).doubles(140_000).toArray();
        try (TableWriter writer = TableWriter.open(Format.PARQUET, List.of(new Field("a", Kind.NUMBER), RESPONSE))) {
            for (double value : values) {
                writer.number(value < 0.1 ? Double.NaN : value);
                writer.number(value);
            }
            assertThat(load(bytes(writer), AUTO, Y).sample().column(0))
                    .isEqualTo(
                            Arrays.stream(values).filter(value -> value >= 0.1).toArray());
        }
    }

    @Test
    void copiedTextBecomesNumbersOnlyWhereNothingIsLost() throws Exception {
        String[][] rows = {
            {"1237648720693755918", "1.5", "007", "12345678901234567890", "3e5"}, {"-3", "2", "12", "1", "1"}
        };
        List<Field> fields = IntStream.range(0, 5)
                .mapToObj(c -> new Field("c" + c, Kind.COPIED))
                .toList();
        try (TableWriter writer = TableWriter.open(Format.FITS, fields)) {
            for (String[] row : rows) {
                for (String cell : row) {
                    writer.text(cell);
                }
            }
            try (Fits fits = new Fits(new ByteArrayInputStream(bytes(writer)))) {
                BinaryTableHDU table = (BinaryTableHDU) fits.getHDU(1);
                assertThat(table.getColumn(0)).isEqualTo(new long[] {1237648720693755918L, -3});
                assertThat(table.getColumn(1)).isEqualTo(new double[] {1.5, 2});
                assertThat(table.getColumn(2)).isEqualTo(new String[] {"007", "12"});
                assertThat(table.getColumn(3)).isEqualTo(new String[] {"12345678901234567890", "1"});
                assertThat(table.getColumn(4)).isEqualTo(new String[] {"3e5", "1"});
            }
        }
    }

    @Test
    void whatAFormatCannotHoldIsRefusedAtTheStart() {
        assertThatThrownBy(() -> TableWriter.open(Format.PARQUET, List.of(RESPONSE, RESPONSE)))
                .hasMessageContaining("two columns are named 'y'");
        assertThatThrownBy(() -> TableWriter.open(Format.FITS, List.of(new Field("höhe", Kind.TEXT))))
                .hasMessageContaining("ASCII");
        List<Field> many = IntStream.range(0, 1000)
                .mapToObj(c -> new Field("c" + c, Kind.NUMBER))
                .toList();
        assertThatThrownBy(() -> TableWriter.open(Format.FITS, many)).hasMessageContaining("at most 999");
    }

    @Test
    void cellsMustFitTheirColumns() throws IOException {
        try (TableWriter writer = TableWriter.open(Format.FITS, List.of(RESPONSE, new Field("t", Kind.TEXT)))) {
            assertThatIllegalStateException().isThrownBy(() -> writer.text("a"));
            writer.number(1);
            assertThatIllegalStateException().isThrownBy(() -> writer.writeTo(OutputStream.nullOutputStream()));
        }
    }
}

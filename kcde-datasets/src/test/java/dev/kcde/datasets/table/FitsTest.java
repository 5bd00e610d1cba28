package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.assertRefused;
import static dev.kcde.datasets.table.Reading.gzip;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.open;
import static dev.kcde.datasets.table.Reading.show;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import nom.tam.fits.BinaryTable;
import nom.tam.fits.BinaryTableHDU;
import nom.tam.fits.Fits;
import nom.tam.util.FitsOutputStream;
import org.junit.jupiter.api.Test;

/** FITS files written by another implementation, nom-tam-fits. */
class FitsTest {
    private static BinaryTableHDU table(String names, Object... columns) throws Exception {
        BinaryTableHDU table = BinaryTable.fromColumnMajor(columns).toHDU();
        for (int c = 0; c < columns.length; c++) {
            table.setColumnName(c, names.split(" ")[c], null);
        }
        return table;
    }

    private static byte[] write(BinaryTableHDU... tables) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Fits fits = new Fits();
                FitsOutputStream out = new FitsOutputStream(bytes)) {
            fits.addHDU(Fits.makeHDU(new float[3][5]));
            for (BinaryTableHDU table : tables) {
                fits.addHDU(table);
            }
            fits.write(out);
        }
        return bytes.toByteArray();
    }

    static byte[] everyType() throws Exception {
        BinaryTableHDU table = table(
                "b i j ragged k flag name mag y",
                new byte[] {1, (byte) 200, 3},
                new short[] {-4, 6, 7},
                new int[] {70_000, -1, -999},
                new float[][] {{1}, {2, 3}, {}},
                new long[] {Long.MIN_VALUE + 5, 1237648704585662641L + Long.MIN_VALUE, 0},
                new boolean[] {true, false, true},
                new String[] {"NA", "a b", "c"},
                new float[][] {{0.5f, -99.9f}, {1.5f, 2}, {3, 4}},
                new double[] {0.1, 0.2, 0.3});
        table.addValue("TSCAL2", 0.5, null);
        table.addValue("TZERO2", 10, null);
        table.addValue("TNULL3", -999, null);
        table.getHeader().addValue("TZERO5", BigInteger.TWO.pow(63), null);
        return write(table);
    }

    @Test
    void readsEveryTypeWithScalingAndNulls() throws Exception {
        LoadedSample loaded = load(gzip(everyType()), AUTO, Y);
        assertThat(show(loaded))
                .containsExactly(
                        "b: 1.0 200.0",
                        "i: 8.0 13.0",
                        "j: 70000.0 -1.0",
                        "k: 5.0 " + (double) 1237648704585662641L,
                        "flag: <True> <False>",
                        "name: <NA> <a b>",
                        "mag[1]: 0.5 1.5",
                        "mag[2]: " + (double) -99.9f + " 2.0",
                        "y: 0.1 0.2");
        assertThat(loaded.notes()).singleElement().asString().contains("'ragged'");
    }

    @Test
    void aCodeMatchesASinglePrecisionValue() throws Exception {
        assertThat(load(everyType(), AUTO.missing(List.of("-99.9")), Y).sample().y())
                .containsExactly(0.2);
    }

    @Test
    void aLongIdIsKeptDigitForDigit() throws Exception {
        try (TableReader table = open(everyType(), AUTO)) {
            QueryRows rows = table.queries(List.of(), "y", List.of("k", "mag[2]"));
            assertThat(rows.next().kept()).containsExactly("5", "-99.9");
            assertThat(rows.next().kept()).containsExactly("1237648704585662641", "2.0");
        }
    }

    @Test
    void aSecondTableIsMentionedAndCanBeChosen() throws Exception {
        byte[] file = write(
                table("x y", new int[] {1, 2}, new double[] {2, Double.NaN}),
                table("x y", new int[] {3, 5}, new int[] {4, 6}));
        assertThat(show(load(file, AUTO, Y))).containsExactly("x: 1.0", "y: 2.0");
        assertThat(load(file, AUTO, Y).notes()).singleElement().asString().contains("hdu(2)");
        assertThat(show(load(file, AUTO.hdu(2), Y))).containsExactly("x: 3.0 5.0", "y: 4.0 6.0");
        assertRefused(() -> load(file, AUTO.hdu(3), Y), "last extension is 2");
    }

    @Test
    void damageIsRefused() throws Exception {
        byte[] file = write(table("x y", new int[1000], new int[1000]));
        assertRefused(() -> load(Arrays.copyOf(file, file.length - 2880), AUTO, Y), "cut short", "of 1000 rows");
        byte[] image = write();
        assertRefused(() -> load(image, AUTO, Y), "no uncompressed binary table");
        String huge = new String(file, StandardCharsets.ISO_8859_1)
                .replaceFirst("NAXIS1  = +8", "NAXIS1  =           2000000000");
        assertRefused(() -> load(huge.getBytes(StandardCharsets.ISO_8859_1), AUTO, Y), "limit of 4 MiB");
    }
}

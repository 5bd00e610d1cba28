package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.assertRefused;
import static dev.kcde.datasets.table.Reading.gzip;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.show;
import static dev.kcde.datasets.table.Reading.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    private static final String TEXT = "größe,y\nZürich €,1\n";
    private static final List<String> EXPECTED = List.of("größe: <Zürich €>", "y: 1.0");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecides(String charset) throws IOException {
        byte[] marked = ("\uFEFF" + TEXT).getBytes(charset);
        assertThat(show(load(marked, AUTO, Y))).isEqualTo(EXPECTED);
        assertThat(show(load(gzip(marked), AUTO, Y))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
    void someNeedNoMark(String charset) throws IOException {
        assertThat(show(load(TEXT.getBytes(charset), AUTO, Y))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Москва", "Shift_JIS, 表計算", "GBK, 北京"})
    void anotherCodePageIsNotedAndCanBeNamed(String charset, String level) throws IOException {
        byte[] content = ("c,y\n" + level + ",1\n").getBytes(charset);
        assertThat(load(content, AUTO, Y).notes()).singleElement().asString().contains("Line 2", "encoding(");
        assertThat(show(load(content, AUTO.encoding(Charset.forName(charset)), Y)))
                .startsWith("c: <" + level + ">");
        assertRefused(() -> load(content, AUTO.encoding(StandardCharsets.UTF_8), Y), "not valid UTF-8");
    }

    @Test
    void characterPairsSurviveEveryBufferEdge() {
        byte[] content = ("c,y\n" + "😀😀,1\n".repeat(30_000)).getBytes(StandardCharsets.UTF_16);
        assertThat(load(content, AUTO, Y).sample().columns().get(0).levels()).containsExactly("😀😀");
    }

    @Test
    void everyGzipMemberIsReadFromASlowPipe() throws IOException {
        InputStream pipe = new SequenceInputStream(
                new ByteArrayInputStream(gzip(utf8(TEXT + "a,2\n".repeat(9)))),
                new ByteArrayInputStream(gzip(utf8("a,3\n"))));
        InputStream dripping = new InputStream() {
            @Override
            public int read() throws IOException {
                return pipe.read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return pipe.read(into, offset, Math.min(1, length));
            }
        };
        try (TableReader table = TableReader.open(dripping, "input", AUTO)) {
            assertThat(table.readSample(Y).sample().y()).hasSize(11).endsWith(3);
        }
    }

    @Test
    void gzipThatIsCutShortIsRefused() throws IOException {
        byte[] packed = gzip(utf8(TEXT));
        assertRefused(() -> load(Arrays.copyOf(packed, packed.length - 9), AUTO, Y), "cut short");
    }
}

package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.file.Tags;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files in {@code released/} were written by release 0.1.0, in format 1. They must never be written again. */
class ReleasedModelsTest {
    static Stream<String> names() {
        return Stream.of(
                "adaptive",
                "adaptive-counts",
                "fixed",
                "fixed-epanechnikov",
                "fixed-ise",
                "paper",
                "rule",
                "rule-epanechnikov");
    }

    @ParameterizedTest
    @MethodSource("names")
    void opensWholeAndAnswersAsItDid(String name) throws IOException {
        assertAsReleased(Model.read(fixture(name + ".kcde")), name);
    }

    @ParameterizedTest
    @MethodSource("names")
    void losesNothingWhenSavedAgain(String name) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        Model.read(fixture(name + ".kcde")).write(saved);
        assertAsReleased(Model.read(new ByteArrayInputStream(saved.toByteArray())), name);
    }

    static List<String> formatTwoNames() {
        return List.of(
                "adaptive",
                "adaptive-ignoring-x",
                "fixed-levels",
                "fixed-joint",
                "auto-masses",
                "auto-twins",
                "auto-levels",
                "auto-joint",
                "auto-large",
                "auto-forest",
                "auto-cells",
                "auto-tilt");
    }

    @ParameterizedTest
    @MethodSource("formatTwoNames")
    void aFileOfFormatTwoAnswersAsItDid(String name) throws IOException {
        AnyModel model = AnyModel.read(new GZIPInputStream(fixture("format2/" + name + ".kcde.gz")));
        // The networks of auto compute in floats, whose rounding differs between CPUs.
        assertAsReleased(ModelTranscript.ofFormatTwo(model), "format2/" + name, name.startsWith("auto") ? 1e-4 : 1e-9);
    }

    @Test
    void everyKindOfPartIsInSomeFile() throws IOException {
        StringBuilder bytes = new StringBuilder();
        for (String name : formatTwoNames()) {
            bytes.append(new String(
                    new GZIPInputStream(fixture("format2/" + name + ".kcde.gz")).readAllBytes(),
                    StandardCharsets.ISO_8859_1));
        }
        assertThat(Tags.all()).allMatch(tag -> bytes.indexOf((char) tag.length() + "\0\0\0" + tag) >= 0);
    }

    private static void assertAsReleased(Model model, String name) throws IOException {
        assertAsReleased(ModelTranscript.of(model), name, 1e-9);
    }

    private static void assertAsReleased(List<String> now, String name, double tolerance) throws IOException {
        List<String> released = new String(fixture(name + ".txt").readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(now).hasSameSizeAs(released);
        for (int line = 0; line < now.size(); line++) {
            assertSameLine(now.get(line), released.get(line), tolerance);
        }
    }

    private static void assertSameLine(String now, String released, double least) {
        if (now.equals(released)) {
            return;
        }
        String[] actual = now.split("\t");
        String[] expected = released.split("\t");
        assertThat(actual).as(released).hasSizeGreaterThan(1).hasSameSizeAs(expected);
        assertThat(actual[0]).isEqualTo(expected[0]);
        // A search on a flat top finds its place only to about the root of the rounding error.
        double tolerance = expected[0].startsWith("searched") ? 1e-5 : least;
        for (int i = 1; i < expected.length; i++) {
            double value = Double.parseDouble(expected[i]);
            if (!actual[i].equals(expected[i])) {
                assertThat(Double.parseDouble(actual[i]))
                        .as("%s, value %d", expected[0], i)
                        .isCloseTo(value, within(tolerance * Math.max(1, Math.abs(value))));
            }
        }
    }

    private static InputStream fixture(String name) throws IOException {
        try (InputStream in = ReleasedModelsTest.class.getResourceAsStream("/released/" + name)) {
            return new ByteArrayInputStream(in.readAllBytes());
        }
    }
}

package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.file.ModelFile;
import dev.kcde.internal.io.AtomicFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    /** The magic number, the version, and the first block's length. */
    private static final int HEADER_BYTES = 16;

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = ModelFileTest.class.getResourceAsStream("/models/" + name)) {
            return in.readAllBytes();
        }
    }

    private static Model read(byte[] bytes) throws IOException {
        return Model.read(new ByteArrayInputStream(bytes));
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(ModelFormatException.class)
                .hasMessageContaining(cause);
    }

    /** Makes the checksums of a one-block file right again, as someone who edits it on purpose would. */
    private static byte[] resealed(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 8, bytes.length - 20);
        buffer.putInt(bytes.length - 12, (int) checksum.getValue());
        checksum.update(bytes, bytes.length - 8, 4);
        buffer.putInt(bytes.length - 4, (int) checksum.getValue());
        return bytes;
    }

    @ParameterizedTest
    @MethodSource("dev.kcde.EstimatorTest#all")
    void aLoadedModelPredictsToTheBitAndSavesTheSameBytes(Estimator estimator, @TempDir Path folder)
            throws IOException {
        Sample sample = estimator instanceof PaperEstimator ? Reference.boston() : Reference.birthwt();
        Model model = estimator.bounds(0, Double.POSITIVE_INFINITY).fit(sample);
        assertRoundTrip(model, sample, folder);
    }

    @Test
    @Tag("slow")
    void soDoesAModelOfManyBlocksFittedInStagesWithCopiesAndAnOutlier(@TempDir Path folder) throws IOException {
        Sample sine = Synthetic.bimodalSine(17_000, 1, 1);
        Sample sample = Synthetic.mapped(sine, -1, y -> y == sine.y(0) ? -1e4 : y)
                .select(IntStream.range(0, 18_000).map(row -> row % 17_000).toArray());
        assertRoundTrip(Kcde.adaptive().fit(sample), sample, folder);
    }

    static Model reloaded(Model model) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            model.write(out);
            return Model.read(new ByteArrayInputStream(out.toByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertRoundTrip(Model model, Sample sample, Path folder) throws IOException {
        model.save(folder.resolve("a.kcde"));
        Model loaded = Model.load(folder.resolve("a.kcde"));
        for (int row = 0; row < 60; row++) {
            assertThat(answers(loaded, sample.x(row), sample.y(row)))
                    .isEqualTo(answers(model, sample.x(row), sample.y(row)));
        }
        assertThat(loaded.columns()).isEqualTo(sample.columns());
        assertThat(loaded.summary()).usingRecursiveComparison().isEqualTo(model.summary());
        loaded.save(folder.resolve("b.kcde"));
        assertThat(folder.resolve("b.kcde")).hasSameBinaryContentAs(folder.resolve("a.kcde"));
    }

    private static double[] answers(Model model, double[] x, double y) {
        ConditionalDistribution f = model.given(x);
        return new double[] {f.logDensity(y), f.cdf(y), f.mean(), f.quantile(0.9), f.isExtrapolated() ? 1 : 0};
    }

    /** These files and the answers beside them were written by format version 1, and must never be written again. */
    @ParameterizedTest
    @EnumSource(names = {"ADAPTIVE", "FIXED", "PAPER", "RULE"})
    void versionOneFilesStillGiveTheirAnswers(Method method) throws IOException {
        String name = "v1-" + method.name().toLowerCase(Locale.ROOT);
        Model model = read(fixture(name + ".kcde"));
        assertThat(model.method()).isEqualTo(method);
        assertThat(model.libraryVersion()).isEqualTo("0.1.0");
        List<String> lines = new String(fixture(name + ".csv"), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .toList();
        assertThat(lines).hasSize(6);
        for (String line : lines) {
            double[] values = Arrays.stream(line.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            int columns = model.columns().size();
            double[] answers = answers(model, Arrays.copyOf(values, columns), values[columns]);
            for (int i = 0; i < answers.length; i++) {
                double expected = values[columns + 1 + i];
                assertThat(answers[i]).as(line).isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
            }
        }
    }

    @Test
    void foreignNewerTruncatedAndDamagedFilesAreToldApart() throws IOException {
        byte[] good = fixture("v1-fixed.kcde");
        assertRefused(new byte[0], "is empty");
        assertRefused("x,y\n1,2\n3,4\n".getBytes(StandardCharsets.UTF_8), "not a KCDE model");
        assertRefused(Arrays.copyOf(good, good.length + 1), "extra bytes");
        for (int length = 1; length < good.length; length += length < 40 || length > good.length - 40 ? 1 : 17) {
            assertRefused(Arrays.copyOf(good, length), "truncated");
        }
        byte[] newer = good.clone();
        newer[8] = (byte) (ModelFile.FORMAT_VERSION + 1);
        assertRefused(newer, "newer than this KCDE reads");
        for (int at = 0; at < good.length; at += 1 + at / 50) {
            byte[] flipped = good.clone();
            flipped[at] ^= (byte) (1 << (at % 8));
            assertRefused(flipped, at < HEADER_BYTES ? "" : "damaged");
        }
    }

    @Test
    void aSizeLargerThanTheFileIsRefusedBeforeAnythingIsAllocated() throws IOException {
        byte[] bytes = fixture("v1-rule.kcde");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(HEADER_BYTES, Integer.MAX_VALUE);
        assertRefused(resealed(bytes), "larger than the file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1-adaptive.kcde", "v1-fixed.kcde", "v1-paper.kcde"})
    void fuzzedFilesWithGoodChecksumsLoadOrAreRefused(String name) throws IOException {
        byte[] good = fixture(name);
        int refused = 0;
        for (int seed = 0; seed < 1500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] bytes = good.clone();
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                // Most of the structure is near the two ends.
                int depth = random.nextInt(random.nextBoolean() ? 900 : bytes.length - 30);
                bytes[random.nextBoolean() ? HEADER_BYTES + depth : bytes.length - 13 - depth] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : 0x7F);
            }
            try {
                Model model = read(resealed(bytes));
                assertThat(model.given(model.training().x(0))
                                .cdf(model.training().y(0)))
                        .as("seed %d", seed)
                        .isBetween(0.0, 1.0);
            } catch (ModelFormatException refusal) {
                assertThat(refusal.getMessage()).startsWith("the input is damaged: ");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 1400);
    }

    @Test
    void damageToABranchThatOnlyFarQueriesReachIsFoundOnReading() throws IOException {
        byte[] bytes;
        try (InputStream in =
                new GZIPInputStream(getClass().getResourceAsStream("/released/format2/auto-cells.kcde.gz"))) {
            bytes = in.readAllBytes();
        }
        assertThat(read(resealed(bytes)).response().levels()).hasSize(12);
        // The classes that the last branch's last learner votes on.
        int classes = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("\14\0\0\0\0\0\0\0\1\0\0\0\2\0\0\0");
        bytes[classes + Integer.BYTES] = 99;
        assertRefused(resealed(bytes), "its parts do not fit together");
    }

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("model.kcde"), "earlier");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("model.kcde");
        assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("no/model.kcde")))
                .hasMessageContaining("folder does not exist");
    }
}

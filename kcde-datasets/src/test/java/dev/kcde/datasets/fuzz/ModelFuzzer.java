package dev.kcde.datasets.fuzz;

import dev.kcde.AnyModel;
import dev.kcde.ConditionalDistribution;
import dev.kcde.InvalidInputException;
import dev.kcde.JointDistribution;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.ModelFormatException;
import dev.kcde.Sample;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * A target for Jazzer, which {@code .ci/fuzz} runs. A model file with sound checksums must be refused, or else answer.
 *
 * <p>Most of such a file is plain numbers, so blind changes would seldom meet a count or a name. An input is therefore a
 * byte that picks a sound file, and then edits to it: each a byte for its kind, three for its place and one for its value.
 */
public final class ModelFuzzer {
    private static final int MAGIC_BYTES = 8;
    private static final int EDIT_BYTES = 5;
    private static final int LARGEST_COUNT = 100_000;
    private static final int[] INTEGERS = {0, 1, -1, 2, 3, 255, 65_536, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final double[] NUMBERS = {
        0, 1, -1, 0.5, 1e-9, 1e9, 1e-320, 1e300, -1e300, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };
    private static final List<Seed> SEEDS = new ArrayList<>();

    /** A sound file, with the places of what may be counts and indexes, and of the stages' and fields' names. */
    private record Seed(byte[] bytes, int[] counts, int[] names) {}

    private ModelFuzzer() {}

    /** Takes the folder of sound files. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            for (Path file : files.sorted().toList()) {
                ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
                int[] counts = IntStream.range(MAGIC_BYTES, bytes.limit() - Long.BYTES)
                        .filter(at -> bytes.get(at) != 0 && bytes.getInt(at) >= -1 && bytes.getInt(at) < LARGEST_COUNT)
                        .toArray();
                int[] names = IntStream.of(counts)
                        .filter(at -> IntStream.range(at + 4, at + 8).allMatch(i -> Character.isLetter(bytes.get(i))))
                        .toArray();
                Seed seed = new Seed(bytes.array(), counts, names);
                SEEDS.add(seed);
                // Were the checksums not repaired rightly, every input would be refused and none would test anything.
                AnyModel.read(new ByteArrayInputStream(edited(seed, new byte[1])));
            }
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length <= EDIT_BYTES) {
            return;
        }
        byte[] file = edited(SEEDS.get(Byte.toUnsignedInt(input[0]) % SEEDS.size()), input);
        try {
            use(AnyModel.read(new ByteArrayInputStream(file)));
        } catch (ModelFormatException | InvalidInputException refusal) {
            if (refusal.getMessage().isBlank()) {
                throw refusal;
            }
        }
    }

    private static byte[] edited(Seed seed, byte[] input) {
        ByteBuffer file = ByteBuffer.wrap(seed.bytes().clone()).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 1; i + EDIT_BYTES <= input.length; i += EDIT_BYTES) {
            int kind = Byte.toUnsignedInt(input[i]);
            int place = ByteBuffer.wrap(input, i, Integer.BYTES).getInt() & 0xff_ffff;
            int value = Byte.toUnsignedInt(input[i + EDIT_BYTES - 1]);
            int count = seed.counts()[place % seed.counts().length];
            int anchor = kind / 5 % 2 == 0 ? count : seed.names()[(place >> 8) % seed.names().length] + (place & 0x7f);
            int at = Math.min(anchor, file.limit() - 3 * Long.BYTES);
            switch (kind % 5) {
                case 0 -> file.putInt(at, INTEGERS[value % INTEGERS.length]);
                case 1 -> file.putInt(at, file.getInt(at) + value % 5 - 2);
                case 2 -> file.putDouble(at + Integer.BYTES, NUMBERS[value % NUMBERS.length]);
                case 3 -> file.putDouble(at + Integer.BYTES + Long.BYTES, NUMBERS[value % NUMBERS.length]);
                default -> file.put(place % file.limit(), (byte) value);
            }
        }
        repairChecksums(file);
        return file.array();
    }

    /** After the version come blocks: each a length, its bytes, and the checksum of all so far. */
    private static void repairChecksums(ByteBuffer file) {
        CRC32C checksum = new CRC32C();
        checksum.update(file.array(), MAGIC_BYTES, Integer.BYTES);
        int at = MAGIC_BYTES + Integer.BYTES;
        while (at + Long.BYTES <= file.limit()
                && file.getInt(at) >= 0
                && file.getInt(at) <= file.limit() - at - Long.BYTES) {
            int end = at + Integer.BYTES + file.getInt(at);
            checksum.update(file.array(), at, end - at);
            file.putInt(end, (int) checksum.getValue());
            at = end + Integer.BYTES;
        }
    }

    private static void use(AnyModel any) throws IOException {
        if (any instanceof JointModel joint) {
            JointDistribution answer =
                    joint.given(joint.chain().get(0).training().x(0));
            answer.logDensity(answer.sample(new SplittableRandom(1)));
            joint.chain().forEach(ModelFuzzer::query);
        } else {
            query((Model) any);
        }
        any.write(OutputStream.nullOutputStream());
    }

    private static void query(Model model) {
        Sample rows = model.training();
        double[] far = rows.x(0);
        far[0] = 1e6;
        for (double[] x : List.of(rows.x(rows.size() / 2), rows.x(rows.size() - 1), far)) {
            ConditionalDistribution answer = model.given(x);
            answer.logDensity(answer.mean());
            answer.quantile(0.05);
            answer.sample(new SplittableRandom(1));
        }
        model.summary().toString();
    }
}

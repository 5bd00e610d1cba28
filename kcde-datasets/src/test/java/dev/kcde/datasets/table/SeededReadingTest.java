package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.gzip;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.open;
import static dev.kcde.datasets.table.Reading.show;
import static dev.kcde.datasets.table.Reading.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.spelling.Mark;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties of the reader on random input. */
class SeededReadingTest {
    private static final int SCALE = Integer.getInteger("kcde.fuzz.scale", 1);
    private static final String[] LEVELS = {"red", "New York", "a,b", "c;d", "Zürich", "say \"hi\"", "m"};

    @SafeVarargs
    private static <T> T pick(SplittableRandom random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void numbersRoundAsTheJdkDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000 * SCALE; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(1, 25), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length()), '.').insert(0, pick(random, "", "-", "+"));
            String number = text + (random.nextBoolean() ? "" : "e" + random.nextInt(-340, 320));
            double expected = Double.parseDouble(number);
            assertThat(Numerals.read(number, Mark.POINT)).isEqualTo(expected);
            assertThat(Numerals.read(number.replace('.', ',').replace('e', 'D'), Mark.COMMA))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "-", ".", "1e", "1e+", "e5", "2d", "1f", "3D2", "0x1p3", "1_000", "1.2.3", "1,23,4", "--1", "1 2",
                "2020-01", "NaN"
            })
    void lookalikesAreNoNumbers(String text) {
        assertThat(Numerals.isNumber(text)).isFalse();
    }

    @Test
    void aTableSavedAgainGivesTheSameSample() throws IOException {
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < 1000 * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<String[]> table = randomTable(random);
            ColumnChoice choice = Y.x(Arrays.stream(table.get(0))
                    .filter(name -> !name.equals("y"))
                    .toList());
            String text = save(table, random);
            byte[] bytes = random.nextBoolean() ? utf8(text) : text.getBytes(pick(random, "UTF-16", "windows-1252"));
            byte[] saved = random.nextInt(8) == 0 ? gzip(bytes) : bytes;
            String file = text.replaceAll("[\r\n]", "⏎");
            try {
                if (!Set.copyOf(show(load(saved, AUTO, choice))).equals(Set.copyOf(expected(table)))) {
                    failures.add("misread: " + file);
                }
            } catch (InvalidInputException e) {
                failures.add(file + " " + e.getMessage());
            }
        }
        assertThat(failures).isEmpty();
    }

    /** A header and rows, in which an empty cell is missing. The last rows are complete, so that types can be told. */
    private static List<String[]> randomTable(SplittableRandom random) {
        int width = random.nextInt(2, 6);
        String[] names = IntStream.range(0, width)
                .mapToObj(c -> pick(random, "text", "int", "real", "real ") + c)
                .toArray(String[]::new);
        names[random.nextInt(width)] = "y";
        List<String[]> table = new ArrayList<>(Collections.singleton(names));
        for (int left = random.nextInt(3, 12); left > 0; left--) {
            String[] row = Arrays.stream(names)
                    .map(name -> name.startsWith("text")
                            ? pick(random, LEVELS)
                            : BigDecimal.valueOf(random.nextInt(-999, 1000), name.startsWith("int") ? 0 : 2)
                                    .toString())
                    .toArray(String[]::new);
            if (left > 3 && random.nextInt(4) == 0) {
                row[random.nextInt(width)] = "";
            }
            table.add(row);
        }
        return table;
    }

    private static List<String> expected(List<String[]> table) {
        String[] names = table.get(0);
        return IntStream.range(0, names.length)
                .mapToObj(c -> table.stream()
                        .skip(1)
                        .filter(row -> !List.of(row).contains(""))
                        .map(row -> names[c].startsWith("text")
                                ? "<" + row[c] + ">"
                                : Double.valueOf(row[c]).toString())
                        .collect(Collectors.joining(" ", names[c] + ": ", "")))
                .toList();
    }

    private static String save(List<String[]> table, SplittableRandom random) {
        String separator = pick(random, ",", ", ", ";", "\t", "|", " ", "   ");
        boolean spaced = separator.startsWith(" ");
        char mark = random.nextInt(3) == 0 ? ',' : '.';
        String missing = spaced ? pick(random, "NA", "nan") : pick(random, "", "NA", "#N/A", "?");
        boolean quoteAll = random.nextInt(5) == 0;
        boolean rowNames = !spaced && random.nextInt(5) == 0;
        String end = (!spaced && random.nextInt(5) == 0 ? separator : "") + pick(random, "\n", "\r\n", "\r");
        StringBuilder text =
                new StringBuilder(pick(random, "", "", "# a comment\n", "Survey results, spring of 2024\n\n"));
        for (int r = 0; r < table.size(); r++) {
            List<String> cells = new ArrayList<>(rowNames ? List.of(r == 0 ? "" : "" + r) : List.of());
            for (String value : table.get(r)) {
                String cell = value.isEmpty() ? missing : value.replace('.', mark);
                boolean quoted = quoteAll || cell.contains("\"") || cell.contains(separator.substring(0, 1));
                cells.add(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
            }
            text.append(String.join(separator, cells)).append(end).append(random.nextInt(15) == 0 ? "\n\n" : "");
        }
        return text.toString();
    }

    @Test
    void damagedFilesEndInAResultOrARefusal() throws Exception {
        List<byte[]> originals =
                new ArrayList<>(TextFormsTest.forms().map(Reading::utf8).toList());
        byte[] fits = FitsTest.everyType();
        for (int copy = 0; copy < 6; copy++) {
            originals.addAll(List.of(fits, utf8(TextFormsTest.ECSV), utf8(TextFormsTest.ARFF)));
        }
        originals.addAll(List.of(gzip(utf8(TextFormsTest.ARFF)), TextFormsTest.ARFF.getBytes(StandardCharsets.UTF_16)));
        int runs = 4000 * SCALE;
        int results = 0;
        for (int seed = 0; seed < runs; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] content = damage(originals.get(random.nextInt(originals.size())), random);
            ReadOptions options = pick(
                    random,
                    AUTO,
                    AUTO,
                    AUTO,
                    AUTO.header(random.nextBoolean()),
                    AUTO.skipLines(random.nextInt(4)),
                    AUTO.separator(pick(random, Separator.values())),
                    AUTO.decimal(DecimalMark.COMMA),
                    AUTO.comment("none"));
            try (TableReader table = open(content, options)) {
                table.readSample(ColumnChoice.y("col" + table.names().size()));
                results++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal).as("seed " + seed).hasMessageStartingWith("t.csv");
            } catch (RuntimeException e) {
                throw new AssertionError(
                        "seed " + seed + ": " + e + " at "
                                + List.of(e.getStackTrace()).subList(0, 6),
                        e);
            }
        }
        assertThat(results).isBetween(runs / 10, runs * 9 / 10);
    }

    private static byte[] damage(byte[] original, SplittableRandom random) {
        String telling = ",;\t |\"'\\#%@\n\r\0.-+eD0199{}[]:=";
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        boolean fits = text.indexOf("SIMPLE") == 0;
        for (int edits = random.nextInt(1, 8); edits > 0 && text.length() > 0; edits--) {
            // In FITS, only the keywords and values of the table's header are worth hitting, and nothing may shift.
            int at = fits ? 5760 + 80 * random.nextInt(36) + random.nextInt(30) : random.nextInt(text.length());
            char c = random.nextInt(5) == 0
                    ? (char) random.nextInt(256)
                    : telling.charAt(random.nextInt(telling.length()));
            switch (fits ? 0 : random.nextInt(10)) {
                case 0, 1, 2 -> text.setCharAt(at, c);
                case 3, 4, 5 -> text.insert(at, c);
                case 6, 7 -> text.delete(at, at + random.nextInt(1, 6));
                case 8 -> text.insert(at, text.substring(random.nextInt(text.length())));
                default -> text.setLength(at);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}

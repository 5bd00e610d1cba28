package dev.kcde.experiments.published;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** The benchmark's row numbers. Each list is kept under its JSON pointer, such as {@code /Pol/1000/0/train}. */
final class Splits {
    private final Path file;
    private final Map<String, int[]> lists = new HashMap<>();

    private Splits(Path file) {
        this.file = file;
    }

    static Splits read(Path file) throws IOException {
        Splits splits = new Splits(file);
        try (InputStream bytes = Files.newInputStream(file);
                JsonParser json = new JsonFactory().createParser(new GZIPInputStream(bytes))) {
            while (json.nextToken() != null) {
                if (json.currentToken() == JsonToken.START_ARRAY
                        && ("train".equals(json.currentName()) || "test".equals(json.currentName()))) {
                    int[] rows = numbers(json);
                    splits.lists.put(json.getParsingContext().pathAsPointer().toString(), rows);
                }
            }
        } catch (JsonProcessingException e) {
            throw new InvalidInputException(file + " is not a list of splits: " + e.getOriginalMessage());
        }
        return splits;
    }

    /** Returns a repetition's rows, counted from 0, with x standardised as the protocol asks. */
    Split of(PublishedSet set, Sample rows, int n, int repetition) {
        String pointer = "/" + set.name() + "/" + n + "/" + repetition;
        return Split.standardised(rows.select(list(pointer + "/train")), rows.select(list(pointer + "/test")));
    }

    private int[] list(String pointer) {
        int[] rows = lists.get(pointer);
        if (rows == null) {
            throw new InvalidInputException(file + " has no rows at " + pointer);
        }
        return rows;
    }

    private static int[] numbers(JsonParser json) throws IOException {
        IntStream.Builder numbers = IntStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            numbers.add(json.getIntValue());
        }
        return numbers.build().toArray();
    }
}

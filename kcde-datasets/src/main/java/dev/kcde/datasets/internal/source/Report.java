package dev.kcde.datasets.internal.source;

import dev.kcde.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What there is to tell the user about one table: notes, and refusals that name it. */
public final class Report {
    private static final int QUOTED_LENGTH = 60;

    private final String source;
    private final BiFunction<String, @Nullable Object, String> optionNaming;
    private final Map<String, String> notes = new LinkedHashMap<>();

    public Report(String source, BiFunction<String, @Nullable Object, String> optionNaming) {
        this.source = source;
        this.optionNaming = optionNaming;
    }

    /** Returns what this user calls the option with a setter of this name. */
    public String option(String name) {
        return optionNaming.apply(name, null);
    }

    /** Returns how this user would give an option a value. */
    public String option(String name, Object value) {
        return optionNaming.apply(name, value);
    }

    public void note(String sentence) {
        noteOnce(sentence, sentence);
    }

    /** Keeps only the first note on a topic. */
    public void noteOnce(String topic, String sentence) {
        notes.putIfAbsent(topic, sentence);
    }

    /** Names the columns, if any, that are of a kind that no sample can hold. */
    public void noteUnread(List<String> columns) {
        if (!columns.isEmpty()) {
            note("Columns of bits, bytes, complex numbers, lists or long arrays are not read or counted: "
                    + columns.stream().map(Report::quote).collect(Collectors.joining(", ")) + ".");
        }
    }

    public boolean hasNoted(String topic) {
        return notes.containsKey(topic);
    }

    public List<String> notes() {
        return List.copyOf(notes.values());
    }

    public InvalidInputException refusal(String cause) {
        return new InvalidInputException(source + ": " + cause);
    }

    public InvalidInputException refusal(String place, String cause) {
        return new InvalidInputException(source + ", " + place + ": " + cause);
    }

    public InvalidInputException refusal(String cause, Throwable failure) {
        return new InvalidInputException(source + ": " + cause, failure);
    }

    /** A refusal that may come from a wrong assumption, and so lists those made. */
    public InvalidInputException refusalWithNotes(String cause) {
        return refusal(notes.isEmpty() ? cause : cause + ". " + String.join(" ", notes.values()));
    }

    /** Quotes a user's text, short and without characters that a terminal would act on. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints()
                .limit(QUOTED_LENGTH)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(text.codePointCount(0, text.length()) > QUOTED_LENGTH ? "...'" : "'")
                .toString();
    }
}

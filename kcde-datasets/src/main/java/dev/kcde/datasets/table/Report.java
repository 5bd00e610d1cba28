package dev.kcde.datasets.table;

import dev.kcde.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What there is to tell the user about one table: notes, and refusals that name it. */
final class Report {
    private static final int QUOTED_LENGTH = 60;

    private final String source;
    private final Map<String, String> notes = new LinkedHashMap<>();

    Report(String source) {
        this.source = source;
    }

    void note(String sentence) {
        noteOnce(sentence, sentence);
    }

    /** Keeps only the first note on a topic. */
    void noteOnce(String topic, String sentence) {
        notes.putIfAbsent(topic, sentence);
    }

    boolean hasNoted(String topic) {
        return notes.containsKey(topic);
    }

    List<String> notes() {
        return List.copyOf(notes.values());
    }

    InvalidInputException refusal(String cause) {
        return new InvalidInputException(source + ": " + cause);
    }

    InvalidInputException refusal(String place, String cause) {
        return new InvalidInputException(source + ", " + place + ": " + cause);
    }

    /** A refusal that may come from a wrong assumption, and so lists those made. */
    InvalidInputException refusalWithNotes(String cause) {
        return refusal(notes.isEmpty() ? cause : cause + ". " + String.join(" ", notes.values()));
    }

    /** Quotes a user's text, short and without characters that a terminal would act on. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints()
                .limit(QUOTED_LENGTH)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(text.codePointCount(0, text.length()) > QUOTED_LENGTH ? "...'" : "'")
                .toString();
    }
}

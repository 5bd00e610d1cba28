package dev.kcde.experiments.replay;

import dev.kcde.InvalidInputException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A value for each {@link Choice} that the paper leaves open.
 *
 * @param name {@code strict}, {@code matched}, or {@code custom} for any other
 */
public record Reading(String name, Map<Choice, String> values) {
    /** The plainest reading of the paper's text. */
    public static final Reading STRICT = of("strict", choice -> choice.strict);

    /** The reading under which most of the paper's figures come back. Most of its choices are fitted to them. */
    public static final Reading MATCHED = of("matched", choice -> choice.matched);

    static final String CUSTOM = "custom";

    /** A row of reading.csv. */
    record Row(String choice, String value, boolean fitted) {}

    /**
     * Checks the values.
     *
     * @throws InvalidInputException if a choice has no value, or one that it cannot take
     */
    public Reading {
        Map<Choice, String> checked = new EnumMap<>(Choice.class);
        for (Choice choice : Choice.values()) {
            checked.put(choice, choice.checked(values.getOrDefault(choice, "")));
        }
        values = Map.copyOf(checked);
    }

    private static Reading of(String name, Function<Choice, String> value) {
        return new Reading(name, Arrays.stream(Choice.values()).collect(Collectors.toMap(choice -> choice, value)));
    }

    static Reading of(String name, List<Row> rows) {
        return of(
                name,
                choice -> rows.stream()
                        .filter(row -> row.choice().equals(choice.toString()))
                        .map(Row::value)
                        .findFirst()
                        .orElse(""));
    }

    /**
     * Returns the {@code custom} reading that differs from this one in one choice.
     *
     * @throws InvalidInputException if the choice cannot take the value
     */
    public Reading with(Choice choice, String value) {
        return of(CUSTOM, other -> other == choice ? value : value(other));
    }

    String value(Choice choice) {
        return Objects.requireNonNull(values.get(choice));
    }

    /** Returns a choice's number, or nothing if its value is a word. */
    OptionalDouble number(Choice choice) {
        String value = value(choice);
        return Character.isDigit(value.charAt(0))
                ? OptionalDouble.of(Double.parseDouble(value))
                : OptionalDouble.empty();
    }

    boolean zerosPrune() {
        return value(Choice.ZEROS_PRUNE).equals("yes");
    }

    boolean predictsZero() {
        return value(Choice.NO_NEIGHBOUR).equals("zero");
    }

    /** Returns the method that stands for the paper's reference rule. */
    String rule() {
        return "rule-" + value(Choice.RULE);
    }

    boolean isFitted(Choice choice) {
        return choice.fitted && value(choice).equals(choice.matched);
    }

    /** Returns the name, marked if any choice is fitted. */
    String label() {
        return name + (Arrays.stream(Choice.values()).anyMatch(this::isFitted) ? " (fitted)" : "");
    }

    List<Row> rows() {
        return Arrays.stream(Choice.values())
                .map(choice -> new Row(choice.toString(), value(choice), isFitted(choice)))
                .toList();
    }
}

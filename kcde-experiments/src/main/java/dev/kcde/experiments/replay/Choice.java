package dev.kcde.experiments.replay;

import dev.kcde.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Something that the paper leaves open, with its value under each of the two readings. */
public enum Choice {
    ZEROS_PRUNE("Whether a sample of zeros prunes a pair of nodes", "no", "yes", false, false, "no", "yes"),
    EPSILON("The probabilistic engine's epsilon", Names.CALIBRATED, "0.5", true, true, Names.CALIBRATED),
    TABLE1_ENGINE(
            "The engine that values Table 1's draws",
            Names.PROBABILISTIC,
            Names.EXACT,
            true,
            false,
            Names.PROBABILISTIC,
            Names.EXACT),
    TABLE1_RANGE("Table 1's widest draw, in standard deviations", Names.WIDEST, "1", true, true, Names.WIDEST),
    SINE_SPAN("The range of the sine's x, in multiples of pi", "4", "14", true, true),
    SINE_AMPLITUDE("The sine's amplitude", "2.5", "3", true, true),
    SINE_NOISE("The standard deviation of the sine's noise", "1", "0.2", true, true),
    TABLE2_RANGE("Table 2's widest draw, in standard deviations", Names.WIDEST, "3", true, true, Names.WIDEST),
    NO_NEIGHBOUR("The answer for a row without a neighbour", "marginal", "zero", false, false, "marginal", "zero"),
    RULE(
            "The kernel whose constant the reference rule takes",
            "gaussian",
            "gaussian",
            false,
            false,
            "gaussian",
            "epanechnikov");

    private static final double LEAST = 1e-3;
    private static final double MOST = 100;

    final String meaning;
    final String strict;
    final String matched;

    /** Whether {@code matched}'s value was tuned with the paper's figures in view. */
    final boolean fitted;

    private final boolean numeric;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> words;

    Choice(String meaning, String strict, String matched, boolean fitted, boolean numeric, String... words) {
        this.meaning = meaning;
        this.strict = strict;
        this.matched = matched;
        this.fitted = fitted;
        this.numeric = numeric;
        this.words = List.of(words);
    }

    /** Returns a value in its one spelling, or refuses it. */
    String checked(String value) {
        if (words.contains(value)) {
            return value;
        }
        if (numeric && value.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
            BigDecimal number = new BigDecimal(value);
            if (number.doubleValue() >= LEAST && number.doubleValue() <= MOST) {
                return number.stripTrailingZeros().toPlainString();
            }
        }
        throw new InvalidInputException(this + " must be " + allowed() + ", not '" + value + "'");
    }

    /** Returns what it means, what it may be, and what the two readings make it. */
    public String help() {
        return meaning + ": " + allowed() + " (strict: " + strict + "; matched: " + matched + (fitted ? ", fitted" : "")
                + ").";
    }

    private String allowed() {
        return String.join(" or ", words)
                + (!numeric ? "" : (words.isEmpty() ? "" : " or ") + "a number from 0.001 to 100");
    }

    /** Returns the name in the result files, which is also that of the flag. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

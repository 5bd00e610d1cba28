package dev.kcde.experiments.replay;

import java.util.List;
import java.util.Locale;

/**
 * What the replay's numbers say about one of the paper's claims.
 *
 * @param test what has to hold for the claim to count as reproduced
 * @param reason the numbers that decided, or why none could
 */
public record Verdict(String claim, Outcome outcome, String test, String reason) {
    /** The three answers. */
    public enum Outcome {
        REPRODUCED,
        NOT_REPRODUCED,
        NOT_COMPARABLE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** One case of a claim, and whether the claim held there. */
    record Finding(boolean holds, String text) {}

    /** A claim is reproduced if it holds in every case, and not comparable if there is none. */
    static Verdict of(String claim, String test, List<Finding> findings) {
        if (findings.isEmpty()) {
            return new Verdict(claim, Outcome.NOT_COMPARABLE, test, "This run lacks the data that the claim is about.");
        }
        String reason = (sentence("Fails", findings, false) + sentence("Holds", findings, true)).strip();
        boolean holds = findings.stream().allMatch(Finding::holds);
        return new Verdict(claim, holds ? Outcome.REPRODUCED : Outcome.NOT_REPRODUCED, test, reason);
    }

    static Verdict notComparable(String claim, String reason) {
        return new Verdict(claim, Outcome.NOT_COMPARABLE, "", reason);
    }

    private static String sentence(String opening, List<Finding> findings, boolean holds) {
        List<String> texts = findings.stream()
                .filter(finding -> finding.holds() == holds)
                .map(Finding::text)
                .toList();
        return texts.isEmpty() ? "" : opening + ": " + String.join("; ", texts) + ". ";
    }
}

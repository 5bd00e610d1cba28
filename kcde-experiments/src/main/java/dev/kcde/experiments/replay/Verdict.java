package dev.kcde.experiments.replay;

import java.util.Locale;

/**
 * What the replay's numbers say about one of the paper's claims.
 *
 * @param test what has to hold for the claim to count as reproduced
 * @param reason the numbers that decided, or why none could
 */
public record Verdict(String claim, Outcome outcome, String test, String reason) {
    /** The answers. */
    public enum Outcome {
        /** The test holds under {@link Reading#STRICT}. */
        REPRODUCED,
        /** It holds under neither reading. */
        NOT_REPRODUCED,
        /** The run or the paper lacks what the test needs. */
        NOT_COMPARABLE,
        /** It holds only under {@link Reading#MATCHED}, whose choices were fitted to the paper's figures. */
        ATTAINABLE,
        /** It holds under neither, but under one it is within two standard errors of holding or failing. */
        UNDECIDED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }
}

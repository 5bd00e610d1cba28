package dev.kcde.experiments.replay;

/** One case of a claim, and whether the claim held there. */
record Finding(State state, String text) {
    /** A margin must be this many standard errors from 0 to decide anything. */
    private static final double DECISIVE = 2;

    /** From worst to best. */
    enum State {
        FAILS("Fails"),
        CLOSE("Too close to call"),
        HOLDS("Holds");

        final String words;

        State(String words) {
            this.words = words;
        }

        /** Judges a margin that the claim says is positive. Without a standard error its sign decides. */
        static State of(double margin, double standardError) {
            return Math.abs(margin) < DECISIVE * standardError ? CLOSE : margin > 0 ? HOLDS : FAILS;
        }
    }

    static Finding of(boolean holds, String text) {
        return new Finding(holds ? State.HOLDS : State.FAILS, text);
    }

    static Finding of(double margin, double standardError, String text) {
        return new Finding(State.of(margin, standardError), text);
    }
}

package dev.kcde.experiments.harness;

import java.util.Locale;

/** A goal, what was measured, and whether that meets it. */
public record Target(String goal, String measured, Verdict verdict) {
    /** A goal whose measurement is missing or incomplete is never called met. */
    public enum Verdict {
        MET,
        NOT_MET,
        NOT_JUDGED
    }

    public static Target judged(String goal, String measured, boolean isMet) {
        return new Target(goal, measured, isMet ? Verdict.MET : Verdict.NOT_MET);
    }

    public static Target open(String goal, String reason) {
        return new Target(goal, reason, Verdict.NOT_JUDGED);
    }

    String verdictText() {
        return verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    @Override
    public String toString() {
        return verdictText() + ": " + goal + " (" + measured + ")";
    }
}

package dev.kcde.experiments.harness;

import java.util.ArrayList;
import java.util.List;

/** Counts the data sets on which a goal holds, and turns the count into a verdict. */
public final class Tally {
    private static final int MOST_NAMED = 8;

    private final List<String> missed = new ArrayList<>();
    private final List<String> incomplete = new ArrayList<>();
    private int held;

    /** Counts a data set. Its figure is shown if it is a miss. */
    public void add(String name, boolean isComplete, boolean holds, String figure) {
        if (!isComplete) {
            incomplete.add(name);
        } else if (holds) {
            held++;
        } else {
            missed.add(name + " (" + figure + ")");
        }
    }

    /** Returns the verdict, which a set that was not run in full leaves open unless the misses already decide it. */
    public Target target(String goal, int allowedMisses) {
        if (held + missed.size() == 0) {
            return Target.open(goal, "not run in full");
        }
        String measured = "holds on " + held + " of " + (held + missed.size() + incomplete.size())
                + (missed.isEmpty() ? "" : "; not on " + String.join(", ", missed))
                + (incomplete.isEmpty()
                        ? ""
                        : "; splits are missing for "
                                + (incomplete.size() > MOST_NAMED ? incomplete.size() : String.join(", ", incomplete)));
        return incomplete.isEmpty() || missed.size() > allowedMisses
                ? Target.judged(goal, measured, missed.size() <= allowedMisses)
                : Target.open(goal, measured);
    }
}

package dev.kcde.experiments.check;

import dev.kcde.experiments.support.Numbers;
import java.util.Locale;

/** How one figure compares with the baseline. A side that lacks it has NaN. */
public record Change(String name, double baseline, double now, Kind kind) {
    /** A figure that only one side has is a failure too, so that the baseline cannot fall behind the suite. */
    public enum Kind {
        SAME,
        BETTER,
        WORSE,
        /** Its baseline is then the limit. */
        OVER_LIMIT,
        NEW,
        MISSING
    }

    public boolean isFailure() {
        return kind != Kind.SAME && kind != Kind.BETTER;
    }

    @Override
    public String toString() {
        if (kind == Kind.OVER_LIMIT) {
            return "over its limit: " + name + " is " + Numbers.significant(now, 6) + ", and may be " + baseline;
        }
        return kind.name().toLowerCase(Locale.ROOT) + ": " + name + ", from " + Numbers.significant(baseline, 6)
                + " to " + Numbers.significant(now, 6);
    }
}

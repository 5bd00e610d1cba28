package dev.kcde.cli.plot;

import dev.kcde.AnyModel;
import dev.kcde.Model;
import dev.kcde.cli.format.Summaries;
import java.util.List;

/** The values of {@code --kind}. */
enum PlotKind {
    CURVES,
    HEATMAP,
    FAN,
    ROWS,
    PREDICTED,
    PHOTO_Z,
    PIT,
    COVERAGE,
    RELIABILITY,
    JOINT;

    /** Returns the kind for a command that names none. */
    static PlotKind usual(AnyModel model, boolean hasData, boolean hasRows) {
        if (!(model instanceof Model single)) {
            return JOINT;
        }
        return hasRows ? ROWS : !hasData ? CURVES : single.response().isCategorical() ? RELIABILITY : PIT;
    }

    /** Returns the flags that this kind uses, of those that not all do. */
    List<String> flags() {
        return switch (this) {
            case CURVES ->
                List.of("--along", "--at", "--x-range", "--y-range", "--curves", "--highlight", "--bands", "--seed");
            case HEATMAP -> List.of("--along", "--at", "--x-range", "--y-range", "--band", "--level");
            case FAN -> List.of("--along", "--at", "--x-range", "--y-range", "--level", "--log-y", "--bands", "--seed");
            case ROWS -> List.of("--rows", "--y-range", "--bands", "--seed");
            case PREDICTED -> List.of("--y-range", "--level", "--log-y");
            case PHOTO_Z -> List.of("--y-range");
            case PIT, RELIABILITY -> List.of();
            case JOINT -> List.of("--responses", "--at", "--rows", "--x-range", "--y-range", "--level");
            case COVERAGE -> List.of("--level");
        };
    }

    boolean takesData() {
        return this != CURVES && this != HEATMAP;
    }

    boolean needsData() {
        return takesData() && this != FAN && this != JOINT;
    }

    @Override
    public String toString() {
        return Summaries.word(this);
    }
}

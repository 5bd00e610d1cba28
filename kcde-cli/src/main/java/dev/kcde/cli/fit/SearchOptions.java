package dev.kcde.cli.fit;

import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Method;
import dev.kcde.PaperEstimator;
import dev.kcde.Search;
import dev.kcde.Selection;
import dev.kcde.cli.format.Json;
import dev.kcde.cli.format.Summaries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the paper's search for bandwidths, and what that search cost. */
final class SearchOptions {
    /** The values of {@code --search}. */
    enum Kind {
        EXHAUSTIVE,
        RACING
    }

    @Option(
            names = "--search",
            paramLabel = "NAME",
            order = 17,
            description = "For paper: exhaustive, which values every draw (the default), or racing, which is far"
                    + " quicker on large tables and chooses within 0.01 of the best draw's likelihood.")
    private @Nullable Kind kind;

    @Option(
            names = "--draws",
            paramLabel = "N",
            order = 18,
            description = "For paper: the number of random pairs of bandwidths (default: 200).")
    private @Nullable Integer draws;

    private volatile @Nullable Selection selection;

    boolean isGiven() {
        return kind != null || draws != null;
    }

    void check(Method method, boolean bandwidthsGiven) {
        String flag = kind == null ? "--draws" : "--search";
        if (isGiven() && method != Method.PAPER) {
            throw new InvalidInputException(
                    flag + " does not apply to --method " + Summaries.word(method) + "; use --method paper");
        }
        if (isGiven() && bandwidthsGiven) {
            throw new InvalidInputException(flag + " does not apply with --bandwidth-y, which skips the search");
        }
        if (draws != null && draws < 1) {
            throw new InvalidInputException("--draws must be at least 1, not " + draws);
        }
    }

    PaperEstimator estimator() {
        PaperEstimator paper = Kcde.paper()
                .search(kind == Kind.RACING ? Search.racing() : Search.exhaustive())
                .onSelection(made -> selection = made);
        return draws == null ? paper : paper.draws(draws);
    }

    /** Adds the cost of the search, if there was one. */
    Json withCost(Json json) {
        Selection made = selection;
        return made == null
                ? json
                : json.put("kernel_evaluations", made.kernelEvaluations()).put("search_seconds", made.seconds());
    }
}

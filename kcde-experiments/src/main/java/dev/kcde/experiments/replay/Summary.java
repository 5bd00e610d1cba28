package dev.kcde.experiments.replay;

import dev.kcde.Search;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.replay.Verdict.Outcome;
import dev.kcde.experiments.support.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The five sentences with which the report opens, each from the stored figures. */
record Summary(Study study, List<Judgement> judgements) {
    private static final String POSITIONS = Dataset.SDSS_POSITIONS.id();

    List<String> sentences() {
        return List.of(
                tally(
                        "Of " + judgements.size() + " claims in the paper, ",
                        Outcome.REPRODUCED,
                        " under `strict`, the plainest reading of its text"),
                tally(
                        "",
                        Outcome.ATTAINABLE,
                        " with `matched`, whose choices were fitted to the paper's figures and so confirm nothing"),
                unreached(),
                why(),
                racing());
    }

    private String tally(String opening, Outcome outcome, String how) {
        List<String> gists = gists(outcome);
        String count = gists.isEmpty() ? "none is" : gists.size() == 1 ? "one is" : gists.size() + " are";
        String stress = "**" + count + " " + outcome + "**";
        return (opening.isEmpty() ? "Of the rest, " : opening)
                + stress
                + how
                + (gists.isEmpty() ? "." : ": " + Words.list(gists) + ".");
    }

    private String unreached() {
        List<String> gists = gists(Outcome.NOT_REPRODUCED);
        String others = " (of the others, " + gists(Outcome.UNDECIDED).size() + " undecided and "
                + gists(Outcome.NOT_COMPARABLE).size() + " not comparable)";
        return gists.isEmpty()
                ? "No claim fails under both readings" + others + "."
                : "**Neither reading reaches " + gists.size() + "**" + others + ": " + Words.list(gists) + ".";
    }

    private String why() {
        Optional<TrialRow> strict = largest(study.strict());
        if (strict.isEmpty()) {
            return "This run has no time trials on 10,000 SDSS positions, where the paper's speedup is 6,100×.";
        }
        TrialRow row = strict.get();
        String matched = study.matched()
                .flatMap(Summary::largest)
                .map(other ->
                        ", while `matched` (fitted) prunes those far sooner and gives " + Numbers.times(other.speedup())
                                + ", for a mean error in L of " + Words.error(other.error()) + " against "
                                + Words.error(row.error()))
                .orElse("");
        return "Where the paper has 6,100× on SDSS positions, `strict` gives " + Numbers.times(row.speedup())
                + ", because the "
                + Numbers.decimals(100 - 100.0 * row.rootPrunedDraws() / row.timedDraws(), 0)
                + "% of draws that are not pruned at the root take nearly all the time" + matched + ".";
    }

    private String racing() {
        Trials trials = study.strict().trials();
        List<TrialRow> rows = trials.of(POSITIONS, Names.RACING, Names.PAPER_DRAWS);
        if (rows.isEmpty()) {
            return "Nor does it time the racing search on those positions, which is our own way to that speedup.";
        }
        TrialRow row = rows.get(rows.size() - 1);
        List<RaceRow> races = Stream.concat(trials.races().stream(), study.strict().raceTrials().stream())
                .toList();
        return "Our own racing search needs no such trade: on " + Numbers.count(row.n()) + " positions it is "
                + Numbers.times(row.speedup()) + " as fast as the naive search (whose time is extrapolated), and its"
                + " choice was within " + Search.DEFAULT_TOLERANCE + " of the best draw's exact L in "
                + races.stream().filter(RaceRow::isWithinTolerance).count() + " of " + races.size() + " races.";
    }

    private static Optional<TrialRow> largest(Results results) {
        return results.trials().find(POSITIONS, Paper.LARGEST_TRIAL, Names.PROBABILISTIC, Names.PAPER_DRAWS);
    }

    private List<String> gists(Outcome outcome) {
        return judgements.stream()
                .filter(one -> one.is(outcome))
                .map(one -> one.claim().gist())
                .toList();
    }
}

package dev.kcde.experiments.replay;

import dev.kcde.experiments.replay.Claim.Evidence;
import dev.kcde.experiments.replay.Finding.State;
import dev.kcde.experiments.replay.Verdict.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A claim's verdict, with the evidence under each of a study's readings, in their order. */
record Judgement(Claim claim, List<Evidence> evidence, Verdict verdict) {
    /** Judges each claim that the study's parts bear on, once, in the order of the paper's sections. */
    static List<Judgement> of(Study study) {
        return Stream.concat(TrialClaims.all().stream(), QualityClaims.all().stream())
                .filter(claim -> study.strict().settings().has(claim.part()))
                .sorted(Comparator.comparing(Claim::section).thenComparing(Claim::part))
                .map(claim -> of(claim, study))
                .toList();
    }

    private static Judgement of(Claim claim, Study study) {
        List<Evidence> evidence = study.readings().stream().map(claim::under).toList();
        Evidence matched = study.matched().map(claim::under).orElse(new Evidence(List.of()));
        String reason = IntStream.range(0, evidence.size())
                .filter(i -> evidence.get(i).state().isPresent())
                .mapToObj(i -> "Under " + study.readings().get(i).reading().label() + ". "
                        + evidence.get(i).text())
                .collect(Collectors.joining(" "));
        return new Judgement(
                claim,
                evidence,
                new Verdict(
                        claim.text(),
                        outcome(evidence.get(0), matched),
                        claim.test(),
                        reason.isEmpty() ? "There is nothing to compare." : reason));
    }

    private static Outcome outcome(Evidence strict, Evidence matched) {
        if (strict.state().isEmpty()) {
            return Outcome.NOT_COMPARABLE;
        }
        if (strict.is(State.HOLDS)) {
            return Outcome.REPRODUCED;
        }
        if (matched.is(State.HOLDS)) {
            return Outcome.ATTAINABLE;
        }
        return strict.is(State.CLOSE) || matched.is(State.CLOSE) ? Outcome.UNDECIDED : Outcome.NOT_REPRODUCED;
    }

    boolean is(Outcome outcome) {
        return verdict.outcome() == outcome;
    }
}

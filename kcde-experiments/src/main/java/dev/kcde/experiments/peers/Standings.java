package dev.kcde.experiments.peers;

import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Ratios and verdicts from the timings of one run. */
record Standings(List<Timing> timings) {
    /** Two optimisers that stop at the same optimum differ by less than this, in nats a row. */
    private static final double OBJECTIVE_TOLERANCE = 1e-6;

    private static final double PROCESS_SPEEDUP = 10;
    private static final double MOST_GAP = 0.004;

    List<Timing> of(Work work) {
        return timings.stream()
                .filter(timing -> timing.work().equals(work.id()))
                .toList();
    }

    /** Returns the peer to beat. One that was cut off counts with the time that it had used. */
    Optional<Timing> rival(Work work) {
        return of(work == Work.MILLION ? Work.FEW_ROWS : work).stream()
                .filter(timing -> timing.isPeer() && !Double.isNaN(timing.seconds()))
                .min(Comparator.comparingDouble(Timing::seconds));
    }

    List<Target> targets() {
        List<Target> targets = new ArrayList<>();
        for (Work work : Work.SELECTIONS) {
            targets.add(speed(work, Timing.FIXED, Timing.WARM, work.speedup));
            targets.add(speed(work, Timing.FIXED, Timing.PROCESS, PROCESS_SPEEDUP));
            targets.add(objective(work));
        }
        targets.add(speed(Work.MILLION, Timing.ADAPTIVE, Timing.PROCESS, 1));
        targets.add(speed(Work.MILLION, Timing.ADAPTIVE, Timing.PROCESS, 4));
        String goal = Work.MILLION.title(Work.MILLION.rows) + ": within " + MOST_GAP + " nats of the true density";
        targets.add(ours(Work.MILLION, Timing.ADAPTIVE, Timing.PROCESS)
                .map(fit -> Target.judged(goal, Numbers.significant(fit.gap(), 2), fit.gap() <= MOST_GAP))
                .orElse(unmeasured(goal)));
        targets.add(speed(Work.QUASARS, Timing.FIXED, Timing.WARM, Work.QUASARS.speedup));
        targets.add(speed(Work.QUASARS, Timing.ADAPTIVE, Timing.WARM, Work.QUASARS.speedup));
        return targets;
    }

    private Optional<Timing> ours(Work work, String tool, String mode) {
        return of(work).stream()
                .filter(timing -> timing.tool().equals(tool) && timing.mode().equals(mode))
                .filter(timing -> timing.isDone() && timing.rows() == work.rows)
                .max(Comparator.comparingInt(Timing::threads));
    }

    private Target speed(Work work, String tool, String mode, double wanted) {
        String against =
                switch (work) {
                    case MILLION -> "statsmodels on " + Work.FEW_ROWS.rows + " of those rows";
                    case QUASARS -> "statsmodels";
                    case EPANECHNIKOV -> "np's fastest setting";
                    default -> "the faster peer";
                };
        String goal = work.title(work.rows) + ": " + tool + ", " + mode + ", " + Math.round(wanted) + "× as fast as "
                + against;
        Optional<Timing> ours = ours(work, tool, mode);
        Optional<Timing> rival = rival(work);
        if (ours.isEmpty() || rival.isEmpty()) {
            return unmeasured(goal);
        }
        double ratio = rival.get().seconds() / ours.get().seconds();
        String measured = (rival.get().isDone() ? "" : "at least ") + Numbers.significant(ratio, 3) + "× "
                + rival.get().tool();
        List<String> absent = of(work).stream()
                .filter(timing -> timing.isPeer() && Double.isNaN(timing.seconds()))
                .map(Timing::tool)
                .toList();
        if (ratio >= wanted && !absent.isEmpty()) {
            return Target.open(goal, measured + "; " + String.join(", ", absent) + " did not run");
        }
        return ratio < wanted && !rival.get().isDone()
                ? Target.open(goal, measured)
                : Target.judged(goal, measured, ratio >= wanted);
    }

    private Target objective(Work work) {
        String goal = work.title(work.rows) + ": an objective no worse than any peer's, to "
                + Numbers.significant(OBJECTIVE_TOLERANCE, 1);
        Optional<Timing> ours = ours(work, Timing.FIXED, Timing.WARM);
        Optional<Timing> best = of(work).stream()
                .filter(timing -> timing.isPeer() && !Double.isNaN(timing.objective()))
                .max(Comparator.comparingDouble(Timing::objective));
        if (ours.isEmpty() || best.isEmpty()) {
            return unmeasured(goal);
        }
        double lead = ours.get().objective() - best.get().objective();
        return Target.judged(
                goal,
                Numbers.significant(Math.abs(lead), 2)
                        + (lead < 0 ? " below " : " above ")
                        + best.get().tool(),
                lead >= -OBJECTIVE_TOLERANCE);
    }

    private static Target unmeasured(String goal) {
        return Target.open(goal, "not measured at this size");
    }
}

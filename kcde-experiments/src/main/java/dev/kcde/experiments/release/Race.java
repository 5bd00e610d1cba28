package dev.kcde.experiments.release;

import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A job with the results of both sides. A side that was not run has a lap of no rows. */
record Race(Job job, Lap ours, Lap theirs) {
    private static final double MOST_GAP = 0.004;

    /** Returns a race for every job. */
    static List<Race> of(List<Lap> laps) {
        return Job.ALL.stream()
                .map(job -> new Race(job, find(laps, job, Lap.CURRENT), find(laps, job, job.rival())))
                .toList();
    }

    boolean isRun() {
        return ours.trainRows() > 0;
    }

    boolean isFullSize() {
        return ours.trainRows() == job.step().fit().table().rows();
    }

    double speedup() {
        return theirs.seconds() / ours.seconds();
    }

    List<Target> targets() {
        List<Target> targets = new ArrayList<>();
        String times = Numbers.seconds(ours.seconds()) + " against " + Numbers.seconds(theirs.seconds());
        String rival = job.equals(Job.WARM) ? "LightGBM" : "the release";
        boolean isFast = speedup() >= job.speedup();
        targets.add(
                job.speedup() < 1
                        ? judge(
                                "at most " + ratio(1 / job.speedup()) + " the time of " + rival,
                                Numbers.significant(1 / speedup(), 3) + "×: " + times,
                                isFast)
                        : judge(
                                job.speedup() == 1
                                        ? "no slower than " + rival
                                        : ratio(job.speedup()) + " as fast as " + rival,
                                Numbers.significant(speedup(), 3) + "× as fast: " + times,
                                isFast));
        if (job.equals(Job.MILLION)) {
            targets.add(judge(
                    "within " + MOST_GAP + " nats of the true density",
                    Numbers.withError(ours.gap(), ours.gapError()),
                    ours.gap() <= MOST_GAP));
        } else if (job.equals(Job.WIDE)) {
            targets.add(judge(
                    "a better held-out CRPS than the release",
                    Numbers.significant(ours.crps(), 4) + " against " + Numbers.significant(theirs.crps(), 4),
                    ours.crps() < theirs.crps()));
        }
        return targets;
    }

    private Target judge(String wanted, String measured, boolean isMet) {
        String goal = job.title() + ": " + wanted;
        if (!isRun()) {
            return Target.open(goal, "not run");
        } else if (!ours.failure().isEmpty()) {
            return Target.judged(goal, ours.failure(), false);
        } else if (!theirs.failure().isEmpty()) {
            return Target.open(goal, job.rival() + " " + theirs.failure());
        }
        return isFullSize() ? Target.judged(goal, measured, isMet) : Target.open(goal, measured + ", on fewer rows");
    }

    private static String ratio(double value) {
        return Numbers.times(value).replace(".0×", "×");
    }

    private static Lap find(List<Lap> laps, Job job, String side) {
        return laps.stream()
                .filter(lap -> lap.job().equals(job.id()) && lap.side().equals(side))
                .findFirst()
                .orElse(Lap.failed(job, side, 0, "was not run"));
    }
}

package dev.kcde.experiments.release;

import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Ledger;
import dev.kcde.experiments.harness.Scratch;
import dev.kcde.experiments.harness.Selection;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Times this build beside the release. Both sides of a job are run, and stored, together. */
public final class Release {
    private Release() {}

    /**
     * How to run.
     *
     * @param kcde the command that starts this build
     * @param jobs names of jobs or of their groups; none for all
     * @param quick whether to use a hundredth of the rows, at which no target is judged
     */
    public record Plan(List<String> kcde, List<String> jobs, boolean quick) {}

    /** Measures, and merges each job into the run's folder as it ends. */
    public static void measure(Bench bench, Plan plan) throws IOException {
        List<Job> jobs = Selection.among(Job.ALL, Job::names, plan.jobs(), "job");
        Ledger<Lap> ledger = Ledger.open(bench, Lap.FILE, Lap.class, Lap.KEY);
        bench.progress().report("building the release", Double.NaN);
        List<String> released = ReleaseBuild.launcher(bench.scripts());
        try (Scratch scratch = new Scratch()) {
            Inputs inputs = new Inputs(bench, scratch, plan.quick());
            Side current = new Side(Lap.CURRENT, plan.kcde(), bench, inputs);
            Side release = new Side(Lap.RELEASE, released, bench, inputs);
            current.settle();
            release.settle();
            for (Job job : jobs) {
                bench.progress().report(job.title(), (double) jobs.indexOf(job) / jobs.size());
                Optional<String> lack = job.step().table().source().flatMap(bench::lack);
                if (lack.isPresent()) {
                    bench.notes().accept("skipped " + job.id() + ": " + lack.get());
                } else if (job.equals(Job.WARM)) {
                    WarmQuantiles warm = new WarmQuantiles(bench, inputs);
                    ledger.putAll(List.of(warm.theirs(), warm.ours(current)));
                } else {
                    ledger.putAll(race(job, release, current));
                }
            }
        }
    }

    /** Writes the report and the chart from what a folder holds. */
    public static List<Target> report(Path folder) throws IOException {
        List<Race> races = Race.of(ResultFile.read(folder.resolve(Lap.FILE), Lap.class));
        List<Target> targets =
                races.stream().flatMap(race -> race.targets().stream()).toList();
        ReleaseReport.write(folder, races, targets);
        return targets;
    }

    /** The builds take turns, so that a drift in the machine's speed falls on both. */
    private static List<Lap> race(Job job, Side release, Side current) throws IOException {
        for (int times = 1; times <= job.repeats(); times++) {
            release.run(job.step(), times);
            current.run(job.step(), times);
        }
        return List.of(release.lap(job), current.lap(job));
    }
}

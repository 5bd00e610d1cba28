package dev.kcde.experiments.peers;

import dev.kcde.Estimator;
import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.Model;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Clock;
import dev.kcde.experiments.harness.Peer;
import dev.kcde.experiments.harness.Scratch;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times kcde and its peers, one at a time. */
public final class Peers {
    private static final int QUICK_DIVISOR = 10;
    private static final int PROCESS_REPEATS = 3;
    private static final Duration OWN_LIMIT = Duration.ofHours(1);

    private final Bench bench;
    private final Plan plan;
    private final Peer statsmodels;
    private final Peer np;
    private final List<Timing> timings = new ArrayList<>();

    /**
     * How to run.
     *
     * @param kcde the command that starts kcde
     * @param cutOff the most that a peer may take for one job
     * @param quick whether to use a tenth of the rows, at which no target is judged
     */
    public record Plan(List<String> kcde, Duration cutOff, boolean quick) {
        int rows(Work work) {
            return quick ? work.rows / QUICK_DIVISOR : work.rows;
        }

        double warmSeconds() {
            return quick ? 0.1 : 1.5;
        }
    }

    private Peers(Bench bench, Plan plan) {
        this.bench = bench;
        this.plan = plan;
        statsmodels = Peer.python(bench.scripts(), "statsmodels_kde.py", "statsmodels.nonparametric.api");
        np = Peer.r(bench.scripts(), "np.R", "np");
    }

    /** Measures and stores. */
    public static void measure(Bench bench, Plan plan) throws IOException {
        bench.prepare();
        Peers peers = new Peers(bench, plan);
        int done = 0;
        for (Work work : Work.values()) {
            bench.progress().report(work.title(plan.rows(work)), (double) done++ / Work.values().length);
            peers.run(work);
        }
        peers.timings.stream()
                .filter(timing -> !timing.isDone())
                .map(timing -> timing.tool() + " (" + timing.status() + "): " + timing.note())
                .distinct()
                .forEach(bench.notes());
        bench.store(Timing.FILE, Timing.class, peers.timings);
    }

    /** Writes the report and the chart from what a folder holds. */
    public static List<Target> report(Path folder) throws IOException {
        Standings standings = new Standings(ResultFile.read(folder.resolve(Timing.FILE), Timing.class));
        List<Target> targets = standings.targets();
        PeersReport.write(folder, standings, targets);
        return targets;
    }

    private void run(Work work) throws IOException {
        if (work == Work.QUASARS) {
            timings.addAll(new Prediction(bench, plan, statsmodels).run());
            return;
        }
        Judge judge = Judge.of(work, plan.rows(work), bench.seed(), bench.threads());
        try (Scratch scratch = new Scratch()) {
            Path table = scratch.csv("train", judge.train());
            if (work == Work.MILLION) {
                timeProcess(judge, scratch, bench.threads(), 1, Timing.ADAPTIVE, table, "--method", "adaptive");
                return;
            }
            if (work != Work.FEW_ROWS) {
                timeOwnSelection(judge, scratch, table);
                timePeer(judge, np, Timing.NP, work.kernel().name().toLowerCase(Locale.ROOT), table);
            }
            if (work.kernel() == Kernel.GAUSSIAN) {
                timePeer(judge, statsmodels, Timing.STATSMODELS, "select", table);
            }
        }
    }

    private void timeOwnSelection(Judge judge, Scratch scratch, Path table) throws IOException {
        Kernel kernel = judge.work().kernel();
        for (int threads : threadCounts(bench)) {
            Estimator estimator = Kcde.fixed().kernel(kernel).seed(bench.seed()).threads(threads);
            double seconds = Clock.warm(plan.warmSeconds(), () -> estimator.fit(judge.train()));
            timings.add(judge.ofModel(
                    judge.entry(Timing.FIXED, Timing.WARM, threads), seconds, estimator.fit(judge.train())));
            timeProcess(
                    judge,
                    scratch,
                    threads,
                    plan.quick() ? 1 : PROCESS_REPEATS,
                    Timing.FIXED,
                    table,
                    "--method",
                    "fixed",
                    "--kernel",
                    kernel);
        }
    }

    static int[] threadCounts(Bench bench) {
        return IntStream.of(bench.threads(), 1).distinct().toArray();
    }

    private void timeProcess(Judge judge, Scratch scratch, int threads, int repeats, String tool, Object... arguments)
            throws IOException {
        Timing.Entry entry = judge.entry(tool, Timing.PROCESS, threads);
        Path model = scratch.file("model.kcde");
        List<String> fit =
                Child.with(plan.kcde(), "fit", "--y", "y", "-o", model, "--seed", bench.seed(), "--threads", threads);
        List<Double> times = new ArrayList<>();
        while (times.size() < repeats) {
            Child child = Child.run(Child.with(fit, arguments), OWN_LIMIT);
            if (!child.succeeded()) {
                timings.add(entry.unfinished(child));
                return;
            }
            times.add(child.seconds());
        }
        timings.add(judge.ofModel(entry, Clock.median(times), Model.load(model)));
    }

    private void timePeer(Judge judge, Peer peer, String tool, Object... arguments) throws IOException {
        Timing.Entry entry = judge.entry(tool, Timing.WARM, 1);
        if (!peer.isPresent()) {
            timings.add(entry.skipped(peer.absence()));
            return;
        }
        Child child = peer.run(plan.cutOff(), arguments);
        if (!child.succeeded()) {
            timings.add(entry.unfinished(child));
            return;
        }
        double seconds = child.number("seconds");
        try {
            timings.add(judge.ofBandwidths(entry, seconds, child.numbers("bandwidths"), child.value("version")));
        } catch (InvalidInputException unusable) {
            timings.add(entry.done(seconds, "its bandwidths cannot be scored: " + unusable.getMessage()));
        }
    }
}

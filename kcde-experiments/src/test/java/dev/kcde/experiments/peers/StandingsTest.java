package dev.kcde.experiments.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Target;
import java.util.List;
import org.junit.jupiter.api.Test;

class StandingsTest {
    private static final Child CUT_OFF = new Child(-1, true, 50, Double.NaN, "", "");

    @Test
    void measuresAgainstTheFasterPeerAndTheBetterObjective() {
        List<Target> targets = targets(
                ours(0.1),
                peer(Timing.NP).done(9, -1.9, 0, 0, 0, ""),
                peer(Timing.STATSMODELS).done(20, -1.4, 0, 0, 0, ""));

        assertThat(targets.get(0).measured()).isEqualTo("90.0× np");
        assertThat(targets.get(0).verdict()).isEqualTo(Target.Verdict.NOT_MET);
        assertThat(targets.get(2).measured()).isEqualTo("0.10 below statsmodels");
        assertThat(targets.get(2).verdict()).isEqualTo(Target.Verdict.NOT_MET);
    }

    @Test
    void aPeerThatWasCutOffGivesOnlyALowerBound() {
        Timing slow = peer(Timing.NP).unfinished(CUT_OFF);

        assertThat(targets(ours(0.1), slow).get(0).toString()).startsWith("met").contains("at least 500×");
        assertThat(targets(ours(1), slow).get(0).verdict()).isEqualTo(Target.Verdict.NOT_JUDGED);
    }

    @Test
    void anAbsentPeerMightHaveBeenTheFasterOne() {
        Target target = targets(
                        ours(0.1),
                        peer(Timing.NP).skipped("absent"),
                        peer(Timing.STATSMODELS).done(20, ""))
                .get(0);

        assertThat(target.toString()).startsWith("not judged").contains("200× statsmodels; np did not run");
    }

    @Test
    void judgesBandwidthsByTheLeaveOneOutFormula() {
        Judge judge = Judge.of(Work.ONE_COLUMN, 40, 1, 1);
        double[] x = judge.train().column(0);
        double[] y = judge.train().y();
        double total = 0;
        for (int i = 0; i < x.length; i++) {
            double weights = 0;
            double density = 0;
            for (int j = 0; j < x.length; j++) {
                double weight = i == j ? 0 : Math.exp(-0.5 * Math.pow((x[i] - x[j]) / 0.5, 2));
                weights += weight;
                density += weight * Math.exp(-0.5 * Math.pow((y[i] - y[j]) / 2, 2)) / (2 * Math.sqrt(2 * Math.PI));
            }
            total += Math.log(density / weights);
        }

        assertThat(judge.ofBandwidths(peer(Timing.NP), 1, new double[] {2, 0.5}, "")
                        .objective())
                .isCloseTo(total / x.length, within(1e-7));
    }

    private static List<Target> targets(Timing... timings) {
        return new Standings(List.of(timings)).targets();
    }

    private static Timing ours(double seconds) {
        return new Timing.Entry(Work.ONE_COLUMN, 2_000, Timing.FIXED, Timing.WARM, 2).done(seconds, -1.5, 0, 0, 0, "");
    }

    private static Timing.Entry peer(String tool) {
        return new Timing.Entry(Work.ONE_COLUMN, 2_000, tool, Timing.WARM, 1);
    }
}

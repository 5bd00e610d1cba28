package dev.kcde.experiments.release;

import static dev.kcde.experiments.harness.Target.Verdict.MET;
import static dev.kcde.experiments.harness.Target.Verdict.NOT_JUDGED;
import static dev.kcde.experiments.harness.Target.Verdict.NOT_MET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.experiments.harness.Target;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaceTest {
    private static final int MILLION = 1_000_000;
    private static final Lap RELEASE = Lap.timed(Job.MILLION, Lap.RELEASE, MILLION, "", 10);

    @Test
    void judgesTimeAndAccuracyApart() {
        assertThat(verdicts(ours(MILLION, 19, 0.005), RELEASE)).containsExactly(MET, NOT_MET);
        assertThat(verdicts(ours(MILLION, 21, 0.003), RELEASE)).containsExactly(NOT_MET, MET);
    }

    @Test
    void judgesNothingFromAQuickRunOrWithoutTheRival() {
        assertThat(verdicts(ours(10_000, 1, 0), RELEASE)).containsOnly(NOT_JUDGED);
        assertThat(verdicts(ours(MILLION, 1, 0))).containsOnly(NOT_JUDGED);
        assertThat(verdicts()).containsOnly(NOT_JUDGED);
    }

    @Test
    void countsOurOwnFailureAgainstUs() {
        assertThat(verdicts(Lap.failed(Job.MILLION, Lap.CURRENT, MILLION, "out of memory"), RELEASE))
                .containsOnly(NOT_MET);
    }

    @Test
    void givesTheReleaseOneGridForBothGridAndBins() {
        assertThat(Job.QUASARS.predict(5, "--bins", "0:1:9").forRelease())
                .isEqualTo(Job.QUASARS.predict(5, "--grid", "0:1:9"));
    }

    private static Lap ours(int rows, double seconds, double gap) {
        return new Lap(Job.MILLION.id(), Lap.CURRENT, rows, "", seconds, 1, 1, 1, gap, 0, "");
    }

    private static List<Target.Verdict> verdicts(Lap... laps) {
        return Race.of(List.of(laps)).get(Job.ALL.indexOf(Job.MILLION)).targets().stream()
                .map(Target::verdict)
                .toList();
    }
}

package dev.kcde.experiments.published;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.experiments.harness.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeagueTest {
    private final BenchmarkFolder folder = new BenchmarkFolder(
            Path.of(""),
            List.of(set("a"), set("b")),
            List.of(
                    published("a", "foundation", 2),
                    published("a", "foundation", 3),
                    published("a", "other", 1),
                    published("b", "foundation", 10)));

    @Test
    void averagesRatiosToTheBestFoundationModelGeometrically() {
        League league = new League(folder, trials(2.5, 9));

        assertThat(league.targets().get(0).measured()).isEqualTo("1.061 over 2 sets");
        assertThat(league.targets().get(0).verdict()).isEqualTo(Target.Verdict.NOT_MET);
        assertThat(league.run(Group.SMALL_CONTINUOUS, "auto"))
                .extracting(Standing::crpsRank)
                .containsExactly(3L, 1L);
    }

    @Test
    void meetsATargetOnlyWithEverySplit() {
        List<Trial> trials = trials(2, 10);
        assertThat(new League(folder, trials).targets().get(0).verdict()).isEqualTo(Target.Verdict.MET);

        Target partial = new League(folder, trials.subList(1, 10)).targets().get(0);
        assertThat(partial.verdict()).isEqualTo(Target.Verdict.NOT_JUDGED);
        assertThat(partial.measured()).isEqualTo("1.000 from 9 of 10 splits");
    }

    private static List<Trial> trials(double crpsOfA, double crpsOfB) {
        List<Trial> trials = new ArrayList<>();
        for (int repetition = 0; repetition < Published.REPETITIONS; repetition++) {
            trials.add(new Trial("a", 1_000, repetition, "auto", crpsOfA, 0, 0, 0.95, 1));
            trials.add(new Trial("b", 1_000, repetition, "auto", crpsOfB, 0, 0, 0.95, 1));
        }
        return trials;
    }

    private static PublishedSet set(String name) {
        return new PublishedSet(name, PublishedSet.CONTINUOUS, 1_000, "");
    }

    private static PublishedScore published(String set, String family, double crps) {
        return new PublishedScore(set, 1_000, family + crps, family, crps, 0, 0);
    }
}

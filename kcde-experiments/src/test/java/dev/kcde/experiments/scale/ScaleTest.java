package dev.kcde.experiments.scale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Criterion;
import dev.kcde.Kernel;
import dev.kcde.experiments.harness.Target;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScaleTest {
    @Test
    void judgesGrowthAndCountsAFailedFitAgainstUs() {
        List<Size> sizes =
                List.of(size(100_000, 1, ""), size(1_000_000, 14, ""), size(10_000_000, Double.NaN, "out of memory"));

        assertThat(Scale.targets(sizes))
                .extracting(Target::verdict)
                .containsExactly(Target.Verdict.MET, Target.Verdict.NOT_MET, Target.Verdict.NOT_MET);
        assertThat(Scale.targets(List.of(size(100_000, 1, ""), size(1_000_000, 16, ""))))
                .extracting(Target::verdict)
                .containsExactly(Target.Verdict.NOT_MET, Target.Verdict.NOT_JUDGED, Target.Verdict.NOT_JUDGED);
    }

    @Test
    void findsNoErrorWhereNothingIsApproximated() {
        Shortcut none = Shortcut.measure(Criterion.LIKELIHOOD, Kernel.GAUSSIAN, 200, 1, 1);

        assertThat(none.reported()).isCloseTo(none.exact(), within(1e-9));
        assertThat(none.optimum()).isCloseTo(none.exact(), within(1e-6));
    }

    @Test
    void asksForConstantMemoryOnlyOfCommandsThatStream() {
        List<Growth> rows = new ArrayList<>();
        for (String command : List.of("fit", "predict")) {
            rows.add(new Growth(command, Growth.BASE, 1, 1, 1, 100, ""));
            rows.add(new Growth(command, Growth.LONG, 10, 1, 9, 200, ""));
            rows.add(new Growth(command, Growth.WIDE, 1, 10, 11, 100, ""));
        }

        assertThat(Growth.targets(rows).subList(0, 5))
                .extracting(Target::verdict)
                .containsExactly(
                        Target.Verdict.MET,
                        Target.Verdict.NOT_MET,
                        Target.Verdict.NOT_MET,
                        Target.Verdict.NOT_MET,
                        Target.Verdict.NOT_JUDGED);
    }

    private static Size size(int rows, double seconds, String failure) {
        return new Size("auto", rows, seconds, 1, 1, 1, 1, 0, 0, failure);
    }
}

package dev.kcde.experiments.micro;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.Criterion;
import dev.kcde.Kernel;
import dev.kcde.experiments.harness.Target;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class MicroTest {
    /** Each set-up throws if its benchmark's answer is wrong; this finds one that has drifted from the core. */
    @Test
    void loopAndCriterionBenchmarksPassTheirOwnChecks() {
        Assertions.assertThatNoException().isThrownBy(() -> {
            for (int columns : new int[] {1, 4, 8}) {
                Cloud cloud = new Cloud();
                cloud.columns = columns;
                cloud.draw();
                new Tiles().prepare(cloud);
                new GaussianLeaves().check(cloud);
            }
            Criteria criteria = new Criteria();
            criteria.kernel = Kernel.GAUSSIAN;
            criteria.criterion = Criterion.LIKELIHOOD;
            criteria.prepare();
            new NetworkLayers().check();
            new Matrices().check();
        });
    }

    @Test
    void theSlowestWidthDecidesTheVerdict() {
        List<Reading> readings = new ArrayList<>();
        for (String leaves : List.of("EpanechnikovLeaves", "Avx2Leaves")) {
            for (int columns : new int[] {1, 4, 8}) {
                readings.add(new Reading(leaves + ".plain", "columns=" + columns, "avgt", 120e-9, 0, true));
                readings.add(new Reading(leaves + ".vector", "columns=" + columns, "avgt", columns * 1e-9, 0, true));
            }
        }

        List<Target> targets = new MicroReport(readings).targets();
        assertThat(targets.get(0).measured()).isEqualTo("120×, 30.0×, 15.0×");
        assertThat(targets).extracting(Target::verdict).containsExactly(Target.Verdict.NOT_MET, Target.Verdict.MET);
    }
}

package dev.kcde.experiments.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Sample;
import dev.kcde.experiments.harness.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealTablesTest {
    private final RealTable table = new RealTable("t", "ordinary", "y", "a", "id", "", 2, "", "");
    private final List<Score> scores = new ArrayList<>();

    @Test
    void poolsSplitsByTheirRowsAndComparesWithTheBestPeer() {
        add("auto", 1, 3, 30);
        add("lightgbm", 2, 2, 30);
        add("catboost", 4, 4, 30);
        ScoreBoard board = new ScoreBoard(scores);

        assertThat(board.pooled(table, "auto", Score::crps)).isCloseTo(2.5, within(1e-12));
        assertThat(board.crpsRatio(table, "auto", List.of("lightgbm", "catboost")))
                .isCloseTo(1.25, within(1e-12));
        assertThat(board.crpsRatio(table, "auto", QuantilePeer.BOOSTED)).isNaN();
    }

    @Test
    void aRowLeftUnansweredIsAMiss() {
        add(QuantilePeer.FOREST, 2, 2, 30);
        add("auto", 1, 1, 30);
        assertThat(overForest().verdict()).isEqualTo(Target.Verdict.MET);

        scores.removeIf(score -> score.method().equals("auto"));
        add("auto", 1, 1, 29);
        assertThat(overForest().verdict()).isEqualTo(Target.Verdict.NOT_MET);
        assertThat(overForest().measured()).contains("rows not answered: 1");
    }

    @Test
    void namesTheGroupsOnlyWhenToldAndKeepsBlanks(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("t-1-train.csv"), "a,id,y\n1,g1,5\n,g1,6\n3,g2,8\n");
        Split split = new TableSplit(table, 1, folder);

        Sample untold = split.train(false);
        assertThat(untold.column(0)).hasSize(3);
        assertThat(untold.columns()).hasSize(1);
        assertThat(untold.groupName()).isEmpty();
        assertThat(split.train(true).groups()).containsExactly(0, 0, 1);
    }

    private Target overForest() {
        return new TableTargets(new ScoreBoard(scores), List.of(table)).judge().get(1);
    }

    private void add(String method, double first, double second, int secondRows) {
        scores.add(new Score("t", 1, method, 90, 10, 0, first, 0.95, 1, "", "", 1));
        scores.add(new Score("t", 2, method, 90, secondRows, 0, second, 0.95, 1, "", "", 2));
    }
}

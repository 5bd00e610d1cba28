package dev.kcde.internal.learn.network;

import dev.kcde.internal.data.Rows;
import java.util.SplittableRandom;

/**
 * Deals rows in shuffled rounds. In each round a row comes up in proportion to its weight (systematic resampling), so
 * that a heavy row makes many ordinary steps and not one wild one.
 */
final class Batches {
    private final Rows rows;
    private final int[] members;
    private final SplittableRandom random;
    private final int[] round;
    private final int[] batch;
    private int dealt;

    Batches(Rows rows, int[] members, int size, SplittableRandom random) {
        this.rows = rows;
        this.members = members;
        this.random = random;
        round = members.clone();
        batch = new int[size];
    }

    /** Returns the next batch's rows, in an array that the next call overwrites. */
    int[] next() {
        for (int i = 0; i < batch.length; i++) {
            if (dealt == 0 && rows.weights() != null) {
                resample();
            }
            int pick = dealt + random.nextInt(round.length - dealt);
            batch[i] = round[pick];
            round[pick] = round[dealt];
            round[dealt] = batch[i];
            dealt = (dealt + 1) % round.length;
        }
        return batch;
    }

    private void resample() {
        double spacing = 0;
        for (int row : members) {
            spacing += rows.weight(row) / round.length;
        }
        double offset = random.nextDouble();
        int at = 0;
        double reached = rows.weight(members[0]);
        for (int i = 0; i < round.length; i++) {
            while (reached <= (i + offset) * spacing && at < members.length - 1) {
                reached += rows.weight(members[++at]);
            }
            round[i] = members[at];
        }
    }
}

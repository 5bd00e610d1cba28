package dev.kcde.internal.learn.network;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The training of one network, stage by stage, with a copy of it and its held-out loss after each. */
final class Run {
    private static final double HIDDEN_LEVELS = 0.05;

    private final Rows rows;
    private final Plan plan;
    private final Descent descent;
    private final Pass pass;
    private final Batches batches;
    private final int[] judges;
    private final SplittableRandom random;
    private final List<Network> copies = new ArrayList<>();
    private final double[] losses = new double[Plan.STAGES];

    /** Prepares to train on the rows {@code trained}, and to score each stage on the rows {@code judges}. */
    Run(Rows rows, Head head, Inputs inputs, Plan plan, int[] trained, int[] judges, SplittableRandom random) {
        this.rows = rows;
        this.plan = plan;
        this.judges = judges;
        this.random = random;
        batches = new Batches(rows, trained, plan.batch(), random);
        int[] some = new Batches(rows, trained, Math.min(trained.length, 4096), random).next();
        descent = new Descent(plan, inputs, head.start(Rows.gather(rows.y(), some)), random);
        pass = new Pass(rows, inputs, head, descent.current(), plan.batch());
    }

    /** Trains for the next stage. Stages follow each other, whichever threads ask for them. */
    synchronized void advance() {
        for (int step = 0; step < plan.steps() / Plan.STAGES; step++) {
            Workers.checkInterrupt();
            pass.load(batches.next(), 0);
            pass.hideLevels(HIDDEN_LEVELS, random);
            descent.step(pass);
        }
        Network copy = descent.averaged();
        losses[copies.size()] = heldOutLoss(copy);
        copies.add(copy);
    }

    private double heldOutLoss(Network network) {
        double total = 0;
        for (int from = 0; from < judges.length; from += pass.size()) {
            pass.load(judges, from);
            pass.forward(network);
            for (int i = 0; i < Math.min(pass.size(), judges.length - from); i++) {
                total += rows.weight(judges[from + i]) * pass.loss(i);
            }
        }
        return total;
    }

    /** The weighted sum of the held-out rows' losses after a stage. */
    synchronized double loss(int stage) {
        return losses[stage];
    }

    synchronized Network network(int stage) {
        return copies.get(stage);
    }
}

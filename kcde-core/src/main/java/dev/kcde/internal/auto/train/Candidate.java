package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.DensityModel;
import dev.kcde.internal.mixture.Normals;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A fitted model of y's standardised density that competes for a share of the pool.
 *
 * @param name in plain words
 * @param heldOut its density at each held row, from when it had not seen that row's unit. Thread-safe
 * @param cost about how many microseconds a query takes
 * @param bandwidth the typical width of its kernels
 * @param optimism in nats: how much its held-out answers are flattered, since its settings were tuned on all the rows
 */
record Candidate(
        String name, DensityModel model, IntFunction<Normals> heldOut, double cost, double bandwidth, double optimism) {
    /** The same, working out each held-out answer only once. Two threads must not ask for one row at the same time. */
    Candidate remembering(int heldRows) {
        @Nullable Normals[] known = new Normals[heldRows];
        IntFunction<Normals> remembered = held -> {
            Normals answer = known[held];
            if (answer == null) {
                answer = heldOut.apply(held);
                known[held] = answer;
            }
            return answer;
        };
        return new Candidate(name, model, remembered, cost, bandwidth, optimism);
    }
}

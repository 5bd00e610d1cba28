package dev.kcde.experiments.micro;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Sine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The paper's L on 4,000 rows of bimodal sine, by each engine. */
public class Likelihoods extends Micro.Defaults {
    private static final BandwidthPair PAIR = new BandwidthPair(0.8, 0.3);

    @Param({"naive", "deterministic", "probabilistic", "exact"})
    String engine;

    private JointLikelihood likelihood;

    @Setup
    public void prepare() {
        Sample sample = Sine.train(4_000, 1, SEED);
        Engine chosen =
                switch (engine) {
                    case "naive" -> Engine.naive();
                    case "exact" -> Engine.exact();
                    case "deterministic" -> Engine.deterministic(Engine.DETERMINISTIC_EPSILON);
                    case "probabilistic" -> Engine.probabilistic(Engine.PROBABILISTIC_EPSILON);
                    default -> throw new IllegalArgumentException("there is no engine '" + engine + "'");
                };
        double tolerance =
                switch (engine) {
                    case "deterministic" -> Engine.DETERMINISTIC_EPSILON;
                    case "probabilistic" -> 2 * Engine.PROBABILISTIC_EPSILON;
                    default -> 1e-10;
                };
        likelihood = JointLikelihood.of(sample, chosen).threads(1);
        Engine oracle = engine.equals("naive") ? Engine.exact() : Engine.naive();
        requireClose(
                "L",
                likelihood(),
                JointLikelihood.of(sample, oracle).evaluate(PAIR).value(),
                tolerance);
    }

    @Benchmark
    public double likelihood() {
        return likelihood.evaluate(PAIR).value();
    }
}

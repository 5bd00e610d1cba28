package dev.kcde;

import dev.kcde.internal.data.Require;
import dev.kcde.internal.paper.Bootstrap;
import dev.kcde.internal.paper.Engines;
import dev.kcde.internal.paper.JointEngine;
import dev.kcde.internal.paper.Points;
import dev.kcde.internal.simd.Loops;
import java.util.function.BiFunction;

/** A way to compute the {@link JointLikelihood}. Immutable. */
public final class Engine {
    /** The ε at which the deterministic engine's mean error on the geyser data is about the paper's 0.04. */
    public static final double DETERMINISTIC_EPSILON = 0.24;

    /** The same for the probabilistic engine. */
    public static final double PROBABILISTIC_EPSILON = 0.15;

    private static final int PLAIN_LEAF_SIZE = 16;

    private final String name;
    private final int leafSize;
    private final BiFunction<Points, Integer, JointEngine> factory;

    private Engine(String name, int leafSize, BiFunction<Points, Integer, JointEngine> factory) {
        this.name = name;
        this.leafSize = leafSize;
        this.factory = factory;
    }

    /** Returns the plain double loop, on one thread. */
    public static Engine naive() {
        return new Engine("naive", PLAIN_LEAF_SIZE, (points, leafSize) -> Engines.naive(points));
    }

    /**
     * Returns the dual-tree engine of the paper's Theorem 1, whose error in L is at most ε. One thread, plain leaves.
     *
     * @throws InvalidInputException if epsilon is not positive and finite
     */
    public static Engine deterministic(double epsilon) {
        Require.positive("epsilon", epsilon);
        return new Engine(
                "deterministic",
                PLAIN_LEAF_SIZE,
                (points, leafSize) -> Engines.deterministic(points, leafSize, epsilon));
    }

    /**
     * Returns the probabilistic engine with the paper's settings: m = 25, B = 10 and z = 1.5.
     *
     * @throws InvalidInputException if epsilon is not positive and finite
     */
    public static Engine probabilistic(double epsilon) {
        return probabilistic(epsilon, 25, 10, 1.5);
    }

    /**
     * Returns the dual-tree engine of the paper's Algorithm 2. One thread, plain leaves. It promises nothing: it can
     * miss a row that has no neighbour, and so call a divergent L finite.
     *
     * @param epsilon the error in L that it aims for
     * @param samples m, the pairs of rows sampled from a pair of nodes
     * @param resamples B, the bootstrap's size
     * @param z the number of standard errors that must fit within the allowed error
     * @throws InvalidInputException if epsilon or z is not positive and finite, or m or B is under 2
     */
    public static Engine probabilistic(double epsilon, int samples, int resamples, double z) {
        return probabilistic(epsilon, samples, resamples, z, false);
    }

    /**
     * Returns that engine under either reading of a case that the paper leaves open.
     *
     * @param zerosPrune whether a pair of nodes whose sample holds only zeros counts as 0, or is split. Counting it as 0
     *     is much faster, and can call a finite L divergent.
     * @throws InvalidInputException unless ε and z are positive, and m and B are at least 2
     */
    public static Engine probabilistic(double epsilon, int samples, int resamples, double z, boolean zerosPrune) {
        Bootstrap bootstrap = new Bootstrap(
                Math.expm1(Require.positive("epsilon", epsilon)),
                Require.atLeast("m", samples, 2),
                Require.atLeast("B", resamples, 2),
                Require.positive("z", z),
                zerosPrune);
        return new Engine(
                "probabilistic",
                PLAIN_LEAF_SIZE,
                (points, leafSize) -> Engines.probabilistic(points, leafSize, bootstrap));
    }

    /** Returns the engine that gives the naive one's values by exclusion, moment sums, vector leaves and all cores. */
    public static Engine exact() {
        return new Engine("exact", Loops.BLOCK, Engines::exact);
    }

    /**
     * Returns this engine with another number of rows in a tree's leaf.
     *
     * @throws InvalidInputException if that is under 1
     */
    public Engine leafSize(int rows) {
        return new Engine(name, Require.atLeast("the leaf size", rows, 1), factory);
    }

    /** Returns {@code naive}, {@code deterministic}, {@code probabilistic} or {@code exact}. */
    public String name() {
        return name;
    }

    JointEngine prepare(Points points) {
        return factory.apply(points, leafSize);
    }

    @Override
    public String toString() {
        return name;
    }
}

package dev.kcde.experiments.published;

import dev.kcde.experiments.support.Numbers;

/** The sets of one kind at one size, over which ratios are averaged. */
enum Group {
    SMALL_CONTINUOUS(PublishedSet.CONTINUOUS, 1_000, 1.06),
    LARGE_CONTINUOUS(PublishedSet.CONTINUOUS, 5_000, 1.06),
    SMALL_LATTICE(PublishedSet.LATTICE, 1_000, 1.20),
    LARGE_LATTICE(PublishedSet.LATTICE, 5_000, Double.NaN);

    final String kind;
    final int n;

    /** The greatest mean ratio that meets the target; NaN if there is no target. */
    final double mostRatio;

    Group(String kind, int n, double mostRatio) {
        this.kind = kind;
        this.n = n;
        this.mostRatio = mostRatio;
    }

    String title() {
        return (kind.equals(PublishedSet.CONTINUOUS) ? "continuous y" : "y with few values") + ", n = "
                + Numbers.count(n);
    }
}

package dev.kcde.internal.paper;

/** Kernel radii in standard deviations, h1 for y and h2 for x, held where their squares neither vanish nor overflow. */
public record Bandwidths(double h1, double h2) {
    public Bandwidths {
        h1 = Math.max(1e-150, Math.min(h1, 1e150));
        h2 = Math.max(1e-150, Math.min(h2, 1e150));
    }

    /** The part of L that the kernels' height sets, up to a constant. */
    double logHeight(int dimensions) {
        return -Math.log(h1) - dimensions * Math.log(h2);
    }
}

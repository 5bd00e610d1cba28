package dev.kcde.internal.simd;

/**
 * The standard normal's upper tail as {@code exp(-t²/2) * polynomial(u) / (t + PIVOT)} with {@code u = (t - PIVOT) / (t
 * + PIVOT)}: one branch-free form for all t ≥ 0, with a relative error under 1e-13.
 */
public final class NormalTail {
    /** The standard normal density at 0. */
    public static final double PEAK = 0.3989422804014327;

    static final double PIVOT = 4;

    /** Highest power first: the interpolant at Chebyshev nodes, worked out in 80-digit arithmetic. */
    static final double[] POLYNOMIAL = {
        1.3183433223495194e-08,
        -2.2721123030045302e-08,
        -1.4865913403439678e-07,
        1.6261813128506243e-07,
        1.0110105487819955e-06,
        -5.14641922166808e-07,
        -5.9115289723407805e-06,
        6.402373392165212e-07,
        3.5140594569380776e-05,
        -1.8760886118305397e-06,
        -0.00023109379270772794,
        0.00013333594839788298,
        0.0016308182774070626,
        -0.00347969110601643,
        -0.007540188952442167,
        0.060396574793629636,
        -0.18652185796009343,
        0.3871374007451435,
        -0.60789664197189,
        0.7552851304157369
    };

    private NormalTail() {}

    public static double cdf(double t) {
        return cdf(t, Math.exp(-0.5 * t * t));
    }

    static double cdf(double t, double bell) {
        double inverse = 1 / (Math.abs(t) + PIVOT);
        double u = 1 - 2 * PIVOT * inverse;
        double value = 0;
        for (double coefficient : POLYNOMIAL) {
            value = value * u + coefficient;
        }
        double tail = bell * value * inverse;
        return t < 0 ? tail : 1 - tail;
    }
}

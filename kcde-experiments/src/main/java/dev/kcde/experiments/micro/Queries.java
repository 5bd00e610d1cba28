package dev.kcde.experiments.micro;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Sine;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Questions to an adaptive model of 10,000 rows. Each time includes finding the distribution, as a caller's would. */
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Queries extends Micro.Defaults {
    private static final double LEVEL = 0.95;

    private final Model model = Kcde.adaptive().seed(SEED).fit(Sine.train(10_000, 1, SEED));
    private final Sample queries = Sine.heldOut(1024, 1, SEED);
    private int next;

    @Setup
    public void check() {
        ConditionalDistribution f = model.given(Math.PI / 2);
        requireClose("the CDF at a quantile", f.cdf(f.quantile(LEVEL)), LEVEL, 1e-4);
        requireClose("the CDF's slope", (f.cdf(2.001) - f.cdf(1.999)) / 0.002, f.density(2), 1e-3);
        Interval interval = f.narrowestInterval(LEVEL);
        requireClose("the interval's probability", f.cdf(interval.upper()) - f.cdf(interval.lower()), LEVEL, 1e-3);
        requireClose("the highest mode", f.modes().get(f.modes().size() - 1), 2.5, 0.5);
        // Far from all mass, the CRPS grows as the distance does.
        requireClose("the CRPS's slope", f.crps(101) - f.crps(100), 1, 1e-2);
    }

    @Benchmark
    public ConditionalDistribution given() {
        next = (next + 1) % queries.size();
        return model.given(queries.x(next));
    }

    @Benchmark
    public double densityAndCdf() {
        ConditionalDistribution f = given();
        return f.density(queries.y(next)) + f.cdf(queries.y(next));
    }

    @Benchmark
    public double quantile() {
        return given().quantile(LEVEL);
    }

    @Benchmark
    public Interval narrowestInterval() {
        return given().narrowestInterval(LEVEL);
    }

    @Benchmark
    public List<Double> modes() {
        return given().modes();
    }

    @Benchmark
    public double crps() {
        return given().crps(queries.y(next));
    }
}

package dev.kcde.experiments.published;

import dev.kcde.Sample;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** The rows of one repetition. */
record Split(Sample train, Sample test) {
    /** Scales each x column by its training mean and SD. A constant column is only centred. */
    static Split standardised(Sample train, Sample test) {
        Sample.Builder fitted = Sample.builder().y(train.yName(), train.y());
        Sample.Builder scored = Sample.builder().y(test.yName(), test.y());
        for (int c = 0; c < train.columns().size(); c++) {
            double[] values = train.column(c);
            double mean = StatUtils.mean(values);
            double sd = Math.sqrt(StatUtils.populationVariance(values));
            DoubleUnaryOperator scale = value -> (value - mean) / (sd > 0 ? sd : 1);
            String name = train.columns().get(c).name();
            fitted.numeric(name, Arrays.stream(values).map(scale).toArray());
            scored.numeric(name, Arrays.stream(test.column(c)).map(scale).toArray());
        }
        return new Split(fitted.build(), scored.build());
    }
}

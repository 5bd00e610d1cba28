package dev.kcde.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantilesTest {
    @ParameterizedTest
    @ValueSource(doubles = {-40, 1, 40})
    void aSearchFromAPieceOfNoWidthFindsTheMedian(double guess) {
        assertThat(Quantiles.bisect(new StudentT(3, 2), 0.5, guess, 0)).isCloseTo(3, within(1e-9));
    }
}

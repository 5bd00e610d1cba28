package dev.kcde.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiesTest {
    private static Ties ties(int rows, DoubleUnaryOperator record) {
        return new Ties(new Random(1)
                .doubles(rows)
                .map(u -> 30 * u * u)
                .map(record)
                .sorted()
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({"5000, 1", "5000, 0.01", "40, 0.5", "300, 0.016666666666666666"})
    void findsTheRoundingStepThoughTheFileKeptOnlySevenDecimals(int rows, double step) {
        assertThat(ties(rows, y -> Math.rint(Math.rint(y / step) * step * 1e7) / 1e7)
                        .step())
                .isCloseTo(step, within(2e-7));
    }

    @Test
    void aCapOrAClumpOfZerosIsAHeapAndNoRounding() {
        Ties ties = ties(2000, y -> y < 5 ? 0 : 100 + Math.min(y, 25));
        assertThat(ties.step()).isZero();
        assertThat(List.of(ties.isHeap(0), ties.isHeap(125))).containsOnly(true);
        assertThat(ties(2000, Math::rint).isHeap(10)).isFalse();
    }
}

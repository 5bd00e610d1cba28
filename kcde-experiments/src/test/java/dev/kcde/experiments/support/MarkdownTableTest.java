package dev.kcde.experiments.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTableTest {
    @Test
    void textIsEscapedAndNumbersAlignRight() {
        MarkdownTable table = new MarkdownTable("name", "time").row("<b>|x", Numbers.seconds(0.0025));
        assertThat(table).hasToString("| name | time |\n|---|--:|\n| \\<b\\>\\|x | 2.50 ms |\n");
    }

    @Test
    void numbersKeepTheirSignificantDigits() {
        assertThat(Numbers.significant(3_812_345, 2)).isEqualTo("3,800,000");
        assertThat(Numbers.significant(0.5, 3)).isEqualTo("0.500");
        assertThat(Numbers.significant(9.996, 3)).isEqualTo("10.0");
        assertThat(Numbers.withError(3.14159, 0.0213)).isEqualTo("3.142 ± 0.021");
        assertThat(Numbers.times(Double.NaN)).isEqualTo("–");
    }
}

package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.cli.format.Text;
import dev.kcde.cli.terminal.ProgressDisplay;
import dev.kcde.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers, progress and failures, as a user sees them. */
class OutputTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Terminal terminal(OutputStream out) {
        return new Terminal(InputStream.nullInputStream(), out, err, false);
    }

    private static OutputStream failing(String message) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(message);
            }
        };
    }

    @Test
    void anyDoubleReadsBackExactly() {
        new SplittableRandom(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertThat(Double.parseDouble(Text.exact(value))).isEqualTo(value));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1234567, 1235000", "-0.0123456, -0.01235", "1.5e-7, 1.5e-7", "-Infinity, -Infinity"})
    void numbersForPeopleAreRounded(double value, String text) {
        assertThat(Text.rounded(value, 4)).isEqualTo(text);
    }

    @Test
    void controlCharactersFromAFileDoNotReachTheScreen() {
        terminal(OutputStream.nullOutputStream()).warn("column '\033[2J'");
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("column '?[2J'");
    }

    @Test
    void aClosedPipeEndsQuietlyButAFullDiskDoesNot() {
        assertThat(Main.run(terminal(failing("Broken pipe")), "completion")).isZero();
        assertThat(err.size()).isZero();
        assertThat(Main.run(terminal(failing("No space left on device")), "completion"))
                .isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("cannot write to standard output: No space left");
    }

    @Test
    void generateWritesItsFirstRowsBeforeItDrawsTheLast() {
        String endless = Long.toString(Long.MAX_VALUE);
        assertThat(Main.run(terminal(failing("Broken pipe")), "generate", "uniform", "--rows", endless))
                .isZero();
        assertThat(err.size()).isZero();
    }

    @Test
    void runningOutOfHeapSaysHowToGiveMore() {
        assertThat(Failures.report(new OutOfMemoryError(), terminal(OutputStream.nullOutputStream()), false))
                .isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("KCDE_JAVA_OPTS=-Xmx");
    }

    @Test
    void aFaultOfOursExitsWithOneAndNoTrace() {
        assertThat(Failures.report(new IllegalStateException("odd"), terminal(OutputStream.nullOutputStream()), false))
                .isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("odd", "--debug")
                .doesNotContain("\tat ");
    }

    @Test
    void debugAddsTheTraceBeforeOrAfterTheCommand() {
        assertThat(Run.kcde("--debug", "info", "absent.kcde").err()).contains("\tat ");
        assertThat(Run.kcde("info", "absent.kcde", "--debug").err()).contains("\tat ");
    }

    @Test
    void progressIsSparsePlainLinesOffAScreen() {
        assertThat(halfAMinuteOfProgress(false).lines())
                .containsExactly("fitting: 10%", "fitting: 43%", "fitting: 76%");
    }

    @Test
    void progressIsOneRedrawnLineOnAScreen() {
        assertThat(halfAMinuteOfProgress(true))
                .contains("[##########----------] 50% fitting")
                .doesNotContain("\n")
                .endsWith("\r\033[K");
    }

    @Test
    void anInterruptedBarIsErasedAndNotDrawnAgain() {
        StringWriter text = new StringWriter();
        AtomicLong clock = new AtomicLong();
        ProgressDisplay display =
                new ProgressDisplay(new PrintWriter(text), true, () -> clock.addAndGet(1_000_000_000));
        display.report("fitting", 0.5);
        display.end();
        display.report("fitting", 0.6);
        assertThat(text.toString()).endsWith("50% fitting\r\033[K");
    }

    private static String halfAMinuteOfProgress(boolean screen) {
        StringWriter text = new StringWriter();
        AtomicLong clock = new AtomicLong();
        ProgressDisplay display = new ProgressDisplay(new PrintWriter(text), screen, clock::get);
        for (int tenth = 0; tenth <= 300; tenth++) {
            clock.set(tenth * 100_000_000L);
            display.report("fitting", tenth / 300.0);
        }
        display.clear();
        return text.toString();
    }
}

package dev.kcde.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ChildTest {
    private static final List<String> JAVA = Child.java(Program.class, "-XX:TieredStopAtLevel=1");

    static final class Program {
        public static void main(String[] args) throws InterruptedException {
            System.out.println("values=1.5 -inf Inf NA 2e-3");
            Thread.sleep(Long.parseLong(args[0]));
        }
    }

    @Test
    void readsNumbersAsOtherLanguagesSpellThem() throws IOException {
        Child child = Child.run(Child.with(JAVA, 0), Duration.ofMinutes(2));

        assertThat(Arrays.toString(child.numbers("values"))).isEqualTo("[1.5, -Infinity, Infinity, NaN, 0.002]");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void seesTheMemoryOfTheChildAndNotOfThisProcess() throws IOException {
        assertThat(Child.run(List.of("sleep", "0.3"), Duration.ofMinutes(2)).peakMb())
                .isBetween(0.01, 20.0);
    }

    @Test
    void cutsOffASlowProcess() throws IOException {
        Child child = Child.run(Child.with(JAVA, 600_000), Duration.ofMillis(100));

        assertThat(child.isCutOff()).isTrue();
        assertThat(child.succeeded()).isFalse();
        assertThat(child.failure()).startsWith("cut off after");
    }

    @Test
    void saysWhyAProcessFailed() throws IOException {
        assertThat(Child.run(Child.with(JAVA, "soon"), Duration.ofMinutes(2)).failure())
                .contains("status 1", "soon");
    }

    @Test
    void saysWhyAPeerIsAbsent(@TempDir Path scripts) throws IOException {
        assertThat(Peer.python(scripts, "peer.py", "sys").absence()).contains("peer.py", "missing");

        Files.createFile(Files.createDirectory(scripts.resolve("peers")).resolve("peer.py"));
        Peer peer = Peer.python(scripts, "peer.py", "kcde_has_no_such_module");
        assertThat(peer.isPresent()).isFalse();
        assertThat(peer.absence()).contains("KCDE_PYTHON");
    }
}

package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving beside other processes, on a full disk and in a JVM that is stopping or has odd flags. */
class SavingTest {
    /** Says which loops it runs, and saves a model as it stops. */
    static final class SavesAtExit {
        private SavesAtExit() {}

        public static void main(String[] args) {
            System.out.println(Kcde.vectorStatus());
            Model model = small();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                try {
                    model.save(Path.of(args[0]));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }));
        }
    }

    private static Model small() {
        return Kcde.rule().fit(Synthetic.curve(10, 1));
    }

    private static String saveElsewhere(Path file, String flag) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        flag,
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SavesAtExit.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void aHookSavesAndClearsWhatAKilledRunLeftButNotWhatIsBeingWritten(@TempDir Path folder) throws IOException {
        AtomicFile.write(folder.resolve("slow.csv"), out -> {
            Files.writeString(folder.resolve(".kcde-1f.part"), "left by a killed run");
            Files.writeString(folder.resolve("the user's.part"), "kept");
            assertThat(saveElsewhere(folder.resolve("model.kcde"), "-XX:TieredStopAtLevel=1"))
                    .contains("plain loops, because the JVM's optimising compiler is off");
            out.write('a');
        });
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("slow.csv", "model.kcde", "the user's.part");
        assertThat(Model.load(folder.resolve("model.kcde")).summary().rows()).isEqualTo(10);
    }

    @Test
    void withoutFusedMultiplyAddTheLoopsArePlain(@TempDir Path folder) throws IOException {
        assertThat(saveElsewhere(folder.resolve("model.kcde"), "-XX:-UseFMA"))
                .contains("plain loops, because fused multiply-add is off");
    }

    @Test
    void aFullDiskIsReportedWithTheFilesName() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full), "this system has no device that is always full");
        assertThatThrownBy(() -> small().save(full)).hasMessageStartingWith("/dev/full: ");
    }
}

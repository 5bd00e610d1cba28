package dev.kcde.experiments.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Asks the system how much memory a process has used. */
public final class Memory {
    private Memory() {}

    /**
     * Returns Linux's high-water mark of resident memory, in MB, which counts the JVM itself and garbage not yet
     * collected. It is NaN on other systems, and once the process has ended.
     */
    public static double peakMb(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .findFirst()
                    .orElse(Double.NaN);
        } catch (IOException unknown) {
            return Double.NaN;
        }
    }
}

package dev.kcde.internal.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** Finds the settings under which HotSpot would emulate vectors, hundreds of times slower than plain loops. */
final class JvmSupport {
    private JvmSupport() {}

    static Optional<String> obstacle() {
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
            return Optional.of(noCompiler());
        }
        // Asking the JVM takes 40 ms, so a launcher that chose all its options may vouch for them.
        if (Boolean.getBoolean("kcde.usualJvm")) {
            return Optional.empty();
        }
        Optional<Module> management = ModuleLayer.boot().findModule("jdk.management");
        if (management.isEmpty()) {
            return Optional.empty();
        }
        Module own = JvmSupport.class.getModule();
        own.addReads(management.get())
                .addReads(ModuleLayer.boot().findModule("java.management").orElseThrow());
        if (option("UseFMA").equals("false")) {
            return Optional.of("fused multiply-add is off (-XX:-UseFMA), or this CPU lacks it");
        }
        boolean stopsEarly = option("TieredCompilation").equals("true")
                && option("TieredStopAtLevel").matches("[0-3]");
        return stopsEarly ? Optional.of(noCompiler()) : Optional.empty();
    }

    private static String noCompiler() {
        return "the JVM's optimising compiler is off (-Xint, or -XX:TieredStopAtLevel under 4)";
    }

    /** Empty if this JVM has no such option, or does not tell. */
    private static String option(String name) {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options == null ? "" : options.getVMOption(name).getValue();
        } catch (IllegalArgumentException | SecurityException e) {
            return "";
        }
    }
}

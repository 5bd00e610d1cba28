package dev.kcde.internal.simd;

import java.util.Optional;

/** Decides once, and silently, whether the Vector API can be used, and remembers why not. */
public final class LoopChoice {
    private static final LoopChoice CHOICE = choose();

    private final Loops loops;
    private final String status;

    private LoopChoice(Loops loops, String status) {
        this.loops = loops;
        this.status = status;
    }

    public static Loops best() {
        return CHOICE.loops;
    }

    public static Loops scalar() {
        return new ScalarLoops();
    }

    public static boolean isVectorised() {
        return !(CHOICE.loops instanceof ScalarLoops);
    }

    public static String status() {
        return CHOICE.status;
    }

    private static LoopChoice choose() {
        if ("false".equals(System.getProperty("kcde.vector"))) {
            return fallback("kcde.vector is false");
        }
        Optional<Module> module = ModuleLayer.boot().findModule("jdk.incubator.vector");
        if (module.isEmpty()) {
            return fallback("the JVM was started without --add-modules jdk.incubator.vector");
        }
        try {
            LoopChoice.class.getModule().addReads(module.get());
            Optional<String> obstacle = JvmSupport.obstacle();
            if (obstacle.isPresent()) {
                return fallback(obstacle.get());
            }
            int lanes = VectorLoops.lanes();
            // On x86, vectors narrower than AVX2's come without the fused multiply-add that the loops rely on.
            int fewest = "aarch64".equals(System.getProperty("os.arch")) ? 2 : 4;
            if (lanes < fewest || 4 * lanes > Loops.BLOCK) {
                return fallback("this CPU's vectors hold " + lanes + " doubles");
            }
            return new LoopChoice(VectorLoops.create(), "Vector API, " + lanes + " doubles a vector");
        } catch (LinkageError e) {
            return fallback("this JVM's Vector API differs from the one compiled against: " + e);
        }
    }

    private static LoopChoice fallback(String reason) {
        return new LoopChoice(scalar(), "plain loops, because " + reason);
    }
}

/**
 * Kernel conditional density estimation. Start at {@link dev.kcde.Kcde}.
 *
 * <p>Run with {@code --add-modules jdk.incubator.vector} for speed. Without it, plain loops give the same values.
 */
// The sibling modules are built after this one, and commons-math3 has no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module dev.kcde {
    requires commons.math3;
    requires static jdk.incubator.vector;
    requires static jdk.management;
    requires static org.jspecify;

    exports dev.kcde;
    exports dev.kcde.score;
    exports dev.kcde.internal.io to
            kcde.charts,
            kcde.datasets;
    exports dev.kcde.internal.run to
            kcde.charts,
            kcde.datasets;
}

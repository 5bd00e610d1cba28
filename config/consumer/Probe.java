package consumer;

import dev.kcde.Kcde;

/** Prints how the library was loaded, and whether it runs on the vector path. */
public final class Probe {
    private Probe() {}

    public static void main(String[] args) {
        String place = Kcde.class.getModule().isNamed() ? "module-path" : "class-path";
        System.out.println(place + " " + Kcde.isVectorised());
    }
}

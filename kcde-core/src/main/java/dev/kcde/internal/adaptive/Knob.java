package dev.kcde.internal.adaptive;

final class Knob {
    static double get(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}

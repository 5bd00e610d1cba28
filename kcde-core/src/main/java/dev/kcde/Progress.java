package dev.kcde;

/** Hears how far long work has come. Calls arrive on the thread that started the work. */
@FunctionalInterface
public interface Progress {
    /** Ignores every report. */
    Progress NONE = (stage, fraction) -> {};

    /**
     * Receives one report.
     *
     * @param stage a few words on what is being done
     * @param fraction how much of that stage is done, from 0 to 1
     */
    void report(String stage, double fraction);
}

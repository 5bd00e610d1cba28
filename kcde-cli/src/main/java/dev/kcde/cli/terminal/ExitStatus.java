package dev.kcde.cli.terminal;

/** The exit statuses that scripts rely on. */
public final class ExitStatus {
    public static final int OK = 0;

    /** A failed check, or a fault of ours. */
    public static final int FAILED = 1;

    /** Bad arguments or input. */
    public static final int BAD_INPUT = 2;

    private ExitStatus() {}
}

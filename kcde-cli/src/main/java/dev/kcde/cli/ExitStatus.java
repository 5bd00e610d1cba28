package dev.kcde.cli;

/** The exit statuses that scripts rely on. */
final class ExitStatus {
    static final int OK = 0;

    /** A failed check, or a fault of ours. */
    static final int FAILED = 1;

    /** Bad arguments or input. */
    static final int BAD_INPUT = 2;

    private ExitStatus() {}
}

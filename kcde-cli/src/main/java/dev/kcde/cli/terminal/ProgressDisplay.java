package dev.kcde.cli.terminal;

import dev.kcde.Progress;
import dev.kcde.cli.format.Text;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Shows progress as a bar on a screen, and as sparse plain lines elsewhere. Quick work shows nothing. */
public final class ProgressDisplay implements Progress {
    private static final long MILLISECOND = 1_000_000;
    private static final long FIRST_BAR = 300 * MILLISECOND;
    private static final long BETWEEN_BARS = 100 * MILLISECOND;
    private static final long FIRST_LINE = 3_000 * MILLISECOND;
    private static final long BETWEEN_LINES = 10_000 * MILLISECOND;
    private static final int BAR_WIDTH = 20;

    /** Keeps the line under 80 characters: one that wraps cannot be redrawn. */
    private static final int STAGE_WIDTH = 50;

    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter err;
    private final boolean screen;
    private final LongSupplier clock;
    private long due;
    private boolean barShows;
    private boolean ended;

    public ProgressDisplay(PrintWriter err, boolean screen) {
        this(err, screen, System::nanoTime);
    }

    public ProgressDisplay(PrintWriter err, boolean screen, LongSupplier clock) {
        this.err = err;
        this.screen = screen;
        this.clock = clock;
        this.due = clock.getAsLong() + (screen ? FIRST_BAR : FIRST_LINE);
    }

    /** A fraction of NaN stands for work whose end is not known: only the stage is shown. */
    @Override
    public synchronized void report(String stage, double fraction) {
        long now = clock.getAsLong();
        if (ended || now - due < 0) {
            return;
        }
        due = now + (screen ? BETWEEN_BARS : BETWEEN_LINES);
        String name = Text.oneLine(stage);
        double done = Math.max(0, Math.min(1, fraction));
        String percent = Double.isNaN(done) ? "" : (int) (100 * done) + "%";
        if (screen) {
            int filled = (int) (BAR_WIDTH * done);
            String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + percent + " ";
            err.print(ERASE_LINE
                    + (percent.isEmpty() ? "" : bar)
                    + name.substring(0, Math.min(name.length(), STAGE_WIDTH)));
            err.flush();
            barShows = true;
        } else {
            err.println(percent.isEmpty() ? name : name + ": " + percent);
        }
    }

    /** Takes the bar off the screen for good, though other threads may still report. */
    public synchronized void end() {
        clear();
        ended = true;
    }

    /** Takes the bar off the screen, so that other text can be printed. */
    public synchronized void clear() {
        if (barShows) {
            err.print(ERASE_LINE);
            err.flush();
            barShows = false;
        }
    }
}

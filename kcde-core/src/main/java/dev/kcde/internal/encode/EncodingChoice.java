package dev.kcde.internal.encode;

import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.data.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Chooses the terms that a table's columns can support. */
public final class EncodingChoice {
    private static final double WEEK = 7 * Term.DAY;
    private static final double YEAR = 365.2425 * Term.DAY;

    /** Dates whose mean point on a cycle's unit circle is farther out than this all fall at about one phase of it. */
    private static final double ONE_PHASE = 0.9;

    private final List<Term> terms = new ArrayList<>();
    private final boolean orderedKernels;
    private final Consumer<String> findings;

    private EncodingChoice(boolean orderedKernels, Consumer<String> findings) {
        this.orderedKernels = orderedKernels;
        this.findings = findings;
    }

    /**
     * Gives {@code findings} a sentence for each column that does not pass unchanged.
     *
     * @param orderedKernels whether ordered levels stay categories; else they become their ranks
     */
    public static Encoding of(Observations observations, boolean orderedKernels, Consumer<String> findings) {
        EncodingChoice choice = new EncodingChoice(orderedKernels, findings);
        for (int c = 0; c < observations.variables().size(); c++) {
            choice.choose(
                    c, observations.variables().get(c), observations.rows().x()[c]);
        }
        return new Encoding(choice.terms);
    }

    private void choose(int source, Variable variable, double[] column) {
        double[] present = Statistics.present(column);
        if (present.length == 0) {
            return;
        }
        String name = "Column '" + variable.name() + "'";
        if (variable.isOrdered()) {
            double middle = Sorting.select(present.clone(), present.length, present.length / 2);
            offer(
                    new Term(source, Term.Role.PLAIN, orderedKernels ? Term.Form.ORDERED : Term.Form.RANK, 0, middle),
                    column);
            findings.accept(
                    name + " has ordered levels, from '" + variable.levels().get(0) + "' to '"
                            + variable.levels().get(variable.levels().size() - 1) + "'.");
        } else if (variable.isCategorical()) {
            offer(
                    new Term(
                            source,
                            Term.Role.PLAIN,
                            Term.Form.CATEGORY,
                            0,
                            variable.levels().size()),
                    column);
        } else if (variable.isCyclic()) {
            circle(source, Term.Role.CYCLIC, variable.period(), column);
            findings.accept(name + " wraps round every " + Text.brief(variable.period()) + ".");
        } else {
            double median =
                    variable.hasGaps() ? Sorting.select(present.clone(), present.length, present.length / 2) : 0;
            offer(
                    new Term(
                            source, variable.isDate() ? Term.Role.TREND : Term.Role.PLAIN, Term.Form.NUMBER, 0, median),
                    column);
            if (variable.isDate() && Statistics.varies(present)) {
                findings.accept(name + " is a date, and is used as: "
                        + String.join(", ", calendar(source, column, present)) + ".");
            }
        }
        if (present.length < column.length) {
            if (!variable.isCategorical() || variable.isOrdered()) {
                offer(new Term(source, Term.Role.GAP, Term.Form.IS_GAP, 0, 1), column);
            }
            findings.accept(name + " is blank in " + Text.count(column.length - present.length, "row")
                    + "; those rows are used, and being blank may itself tell about y.");
        }
    }

    /** Adds each cycle that the dates go round and resolve, and names all that stands for the date. */
    private List<String> calendar(int source, double[] column, double[] present) {
        double[] sorted = present.clone();
        Arrays.sort(sorted);
        double span = sorted[sorted.length - 1] - sorted[0];
        double[] steps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(step -> step > 0)
                .toArray();
        double step = Sorting.select(steps, steps.length, steps.length / 2);
        List<String> names = new ArrayList<>(List.of("trend"));
        if (span >= 2 * Term.DAY && goRound(present, Term.DAY)) {
            circle(source, Term.Role.CALENDAR, Term.DAY, column);
            names.add("time of day");
        }
        // The first days of months fall on every day of the week, but say nothing of it.
        if (span >= 2 * WEEK && step < WEEK && goRound(present, WEEK)) {
            circle(source, Term.Role.CALENDAR, WEEK, column);
            names.add(
                    offer(new Term(source, Term.Role.CALENDAR, Term.Form.WEEKEND, 0, 0), column)
                            ? "day of the week, weekend"
                            : "day of the week");
        }
        if (span >= 0.98 * YEAR && goRound(present, YEAR)) {
            circle(source, Term.Role.CALENDAR, YEAR, column);
            names.add("time of year");
        }
        return names;
    }

    private static boolean goRound(double[] dates, double period) {
        double[] angles =
                Arrays.stream(dates).map(date -> Term.angle(date, period)).toArray();
        return Math.hypot(
                        Arrays.stream(angles).map(StrictMath::sin).sum(),
                        Arrays.stream(angles).map(StrictMath::cos).sum())
                < ONE_PHASE * dates.length;
    }

    /** A gap is the circle's centre, as far from each phase as from any other. */
    private void circle(int source, Term.Role role, double period, double[] column) {
        offer(new Term(source, role, Term.Form.SINE, period, 0), column);
        offer(new Term(source, role, Term.Form.COSINE, period, 0), column);
    }

    /** Keeps a term if it varies by more than a sine's rounding. */
    private boolean offer(Term term, double[] column) {
        double[] values = term.of(column);
        return Statistics.max(values) - Statistics.min(values) > 1e-12 * term.period() && terms.add(term);
    }
}

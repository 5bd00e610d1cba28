package dev.kcde.internal.encode;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Rows;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The map from the user's columns to the encoded ones, all of which vary, and of which the numeric come first. */
public record Encoding(List<Term> terms) {
    public Encoding {
        terms = terms.stream().sorted(Comparator.comparing(Term::isCategorical)).toList();
    }

    public double[] apply(double[] x) {
        double[] encoded = new double[terms.size()];
        Arrays.setAll(encoded, c -> terms.get(c).at(x[terms.get(c).source()]));
        return encoded;
    }

    public Rows apply(Rows rows) {
        double[][] x = new double[terms.size()][];
        boolean[] categorical = new boolean[x.length];
        boolean[] ordered = new boolean[x.length];
        for (int c = 0; c < x.length; c++) {
            x[c] = terms.get(c).of(rows.x()[source(c)]);
            categorical[c] = terms.get(c).isCategorical();
            ordered[c] = terms.get(c).form() == Term.Form.ORDERED;
        }
        return new Rows(x, categorical, rows.y(), rows.weights()).withOrder(ordered);
    }

    /** The user's column behind an encoded one. */
    public int source(int column) {
        return terms.get(column).source();
    }

    public Term.Role role(int column) {
        return terms.get(column).role();
    }

    /** The encoded columns of one of the user's; none if it is constant. */
    public int[] columnsOf(int source) {
        return IntStream.range(0, terms.size()).filter(c -> source(c) == source).toArray();
    }

    public void write(PartWriter out) throws IOException {
        out.count(terms.size());
        for (Term term : terms) {
            out.count(term.source());
            out.text(term.role().name());
            out.text(term.form().name());
            out.number(term.period());
            out.number(term.fill());
        }
    }

    public static Encoding read(PartReader in, int sources) {
        List<Term> terms = in.list(() -> new Term(
                in.count(), in.constant(Term.Role.class), in.constant(Term.Form.class), in.number(), in.number()));
        PartReader.require(
                terms.stream()
                        .allMatch(term -> term.source() < sources && Double.isFinite(term.fill() + term.period())),
                "a term is out of range");
        return new Encoding(terms);
    }
}

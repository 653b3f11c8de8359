package org.lda.dsl.commands;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.involutive.Basis;
import org.lda.engine.quotient.HilbertSeries;
import org.lda.engine.quotient.Quotient;

/** The commands that count the standard monomials of the unknown functions by degree. */
public record HilbertQuery(LinearSystem system, int unknowns, Kind kind) implements LinearQuery {
    public enum Kind {
        SERIES("hilbert series"),
        POLYNOMIAL("hilbert polynomial"),
        FUNCTION("hilbert function"),
        DIMENSION("dimension");

        private final String command;

        Kind(String command) {
            this.command = command;
        }
    }

    @Override
    public String name() {
        return kind.command;
    }

    @Override
    public Printer printer() {
        DifferenceRing ring = new DifferenceRing(List.of(), List.of("H"), List.of(kind == Kind.SERIES ? "t" : "s"));
        return Printer.plain(ring, Ranking.standard(ring));
    }

    @Override
    public Map<String, Object> withoutSolution() {
        return fields(new HilbertSeries(List.of()), printer());
    }

    @Override
    public Answer answer(Basis basis, Bases bases) {
        HilbertSeries counts =
                new HilbertSeries(new Quotient(basis, unknowns, List.of(), List.of(), bases.monitor()).masters());
        Answer written = new Written(printer -> fields(counts, printer), printer -> display(counts, printer));
        return kind == Kind.FUNCTION ? new Counts(written, counts) : written;
    }

    /** Another program needs the polynomial among the values. */
    private record Counts(Answer written, HilbertSeries counts) implements Answer {
        @Override
        public Map<String, Object> fields(Printer printer) {
            return written.fields(printer);
        }

        @Override
        public Display display(Printer printer) {
            return written.display(printer);
        }

        @Override
        public List<String> values(Printer printer) {
            return Stream.concat(written.values(printer).stream(), Stream.of(printer.sum(List.of(counts.polynomial()))))
                    .toList();
        }

        @Override
        public Optional<String> legend() {
            return Optional.of("The counts from degree 0; the last is the count at each degree s from "
                    + counts.irregularValues().size() + " on.");
        }
    }

    private Map<String, Object> fields(HilbertSeries counts, Printer printer) {
        return switch (kind) {
            case SERIES -> Map.of("value", printer.sum(List.of(counts.series())));
            case POLYNOMIAL ->
                Map.of(
                        "value",
                        printer.sum(List.of(counts.polynomial())),
                        "from",
                        counts.irregularValues().size());
            case FUNCTION ->
                Map.of(
                        "value",
                        counts.irregularValues().stream()
                                .map(BigInteger::toString)
                                .toList(),
                        "polynomial",
                        printer.sum(List.of(counts.polynomial())));
            case DIMENSION -> Map.of("value", String.valueOf(counts.dimension()));
        };
    }

    private Display display(HilbertSeries counts, Printer printer) {
        if (kind == Kind.DIMENSION) {
            return Display.of(
                    "dimension " + counts.dimension() + (counts.dimension() < 0 ? ": only the zero solution" : ""),
                    List.of());
        }
        if (kind == Kind.SERIES) {
            return Display.of("Hilbert series", List.of(Display.Entry.of(printer.sum(List.of(counts.series())))));
        }
        List<BigInteger> first = counts.irregularValues();
        String polynomial = printer.sum(List.of(counts.polynomial()));
        if (kind == Kind.POLYNOMIAL) {
            return Display.of(
                    "Hilbert polynomial, from degree " + first.size() + " on", List.of(Display.Entry.of(polynomial)));
        }
        List<Display.Entry> entries = new ArrayList<>();
        for (int degree = 0; degree < first.size(); degree++) {
            entries.add(Display.Entry.labelled(
                    printer.label("degree " + degree), first.get(degree).toString()));
        }
        entries.add(Display.Entry.labelled(printer.label("degree s from " + first.size() + " on"), polynomial));
        return Display.of("Hilbert function", entries);
    }
}

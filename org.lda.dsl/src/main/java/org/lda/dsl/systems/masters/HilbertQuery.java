package org.lda.dsl.systems.masters;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.systems.bases.LinearQuery;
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
    public Answer withoutSolution() {
        return new Counts(kind, new HilbertSeries(List.of()));
    }

    @Override
    public Answer answer(Basis basis, Bases bases) {
        HilbertSeries counts =
                new HilbertSeries(new Quotient(basis, unknowns, List.of(), List.of(), bases.monitor()).masters());
        return new Counts(kind, counts);
    }

    private record Counts(Kind kind, HilbertSeries counts) implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return switch (kind) {
                case SERIES -> List.of(printer.sum(List.of(counts.series())));
                case POLYNOMIAL -> List.of(polynomial(printer));
                case FUNCTION ->
                    Stream.concat(firstCounts().stream(), Stream.of(polynomial(printer)))
                            .toList();
                case DIMENSION -> List.of(Formula.of(counts.dimension()));
            };
        }

        @Override
        public Optional<String> legend() {
            return kind == Kind.FUNCTION
                    ? Optional.of("The counts from degree 0; the last is the count at each degree s from "
                            + firstCounts().size() + " on.")
                    : Optional.empty();
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return switch (kind) {
                case SERIES, DIMENSION -> Map.of("value", values(printer).get(0));
                case POLYNOMIAL ->
                    ImmutableMap.of(
                            "value", polynomial(printer), "from", firstCounts().size());
                case FUNCTION -> ImmutableMap.of("value", firstCounts(), "polynomial", polynomial(printer));
            };
        }

        @Override
        public Display display(Printer printer) {
            if (kind == Kind.DIMENSION) {
                return Display.of(
                        "dimension " + counts.dimension() + (counts.dimension() < 0 ? ": only the zero solution" : ""),
                        List.of());
            }
            if (kind == Kind.SERIES) {
                return Display.of("Hilbert series", List.of(Display.Entry.of(printer.sum(List.of(counts.series())))));
            }
            Formula polynomial = polynomial(printer);
            if (kind == Kind.POLYNOMIAL) {
                return Display.of(
                        "Hilbert polynomial, from degree " + counts.regularity() + " on",
                        List.of(Display.Entry.of(polynomial)));
            }
            List<Display.Entry> entries = new ArrayList<>();
            List<BigInteger> first = counts.irregularValues();
            for (int degree = 0; degree < first.size(); degree++) {
                entries.add(Display.Entry.labelled("degree " + degree, Formula.of(first.get(degree))));
            }
            entries.add(Display.Entry.labelled("degree s from " + counts.regularity() + " on", polynomial));
            return Display.of("Hilbert function", entries);
        }

        private Formula polynomial(Printer printer) {
            return printer.sum(List.of(counts.polynomial()));
        }

        private List<Formula> firstCounts() {
            return counts.irregularValues().stream().map(Formula::of).toList();
        }
    }
}

package org.lda.dsl.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.InvolutiveBasis;

/** {@code basis of}, {@code janet basis of} and {@code groebner basis of}. */
public record BasisQuery(LinearSystem system, Kind kind) implements Query {
    public enum Kind {
        JANET_LIKE("basis", "Janet-like basis"),
        JANET("janet basis", "Janet basis"),
        GROEBNER("groebner basis", "reduced Gröbner basis");

        private final String command;
        private final String noun;

        Kind(String command, String noun) {
            this.command = command;
            this.noun = noun;
        }
    }

    @Override
    public String name() {
        return kind.command;
    }

    @Override
    public Printer printer() {
        return Printer.plain(system.ring(), system.ranking());
    }

    @Override
    public Answer answer(Bases bases) {
        Division division = kind == Kind.JANET ? Division.JANET : Division.JANET_LIKE;
        InvolutiveBasis basis = bases.of(system, division).withDivision(division, bases.monitor());
        return new Elements(kind, basis, kind == Kind.GROEBNER ? basis.reducedBasis() : basis.elements());
    }

    private record Elements(Kind kind, InvolutiveBasis basis, List<LinearPolynomial> equations) implements Answer {
        @Override
        public Map<String, Object> fields(Printer printer) {
            List<Monomial> leading = kind == Kind.GROEBNER ? basis.reducedLeadingMonomials() : basis.leadingMonomials();
            return Map.of(
                    "value", equations.stream().map(printer::linear).toList(), "leading", printer.monomials(leading));
        }

        @Override
        public Display display(Printer printer) {
            List<Shift> powers = basis.differencePowers();
            List<Display.Entry> entries = new ArrayList<>();
            for (int i = 0; i < equations.size(); i++) {
                List<String> own = kind == Kind.GROEBNER ? List.of() : printer.differencePowers(powers.get(i));
                List<Display.Note> notes = own.isEmpty()
                        ? List.of()
                        : List.of(new Display.Note("difference powers", own, Display.Weight.DETAIL));
                entries.add(new Display.Entry(printer.linear(equations.get(i)), notes));
            }
            return new Display(kind.noun + " with " + Display.count(equations.size(), "element"), entries, true);
        }

        /** A reduced basis has no disjoint cones, so those of its leading monomials have no end, and overlap. */
        @Override
        public Optional<Staircase> staircase() {
            DifferenceRing ring = basis.system().ring();
            List<Monomial> reduced = basis.reducedLeadingMonomials();
            return Optional.of(
                    kind == Kind.GROEBNER
                            ? new Staircase(
                                    ring,
                                    reduced,
                                    Collections.nCopies(reduced.size(), ring.noShift()),
                                    List.of(),
                                    false)
                            : new Staircase(
                                    ring, basis.leadingMonomials(), basis.differencePowers(), List.of(), false));
        }
    }
}

package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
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
        return kind == Kind.GROEBNER
                ? new Elements(kind, basis.reducedBasis(), basis.reducedLeadingMonomials())
                : new Elements(kind, basis.elements(), basis.leadingMonomials());
    }

    private record Elements(Kind kind, List<LinearPolynomial> elements, List<Monomial> leading) implements Answer {
        @Override
        public Map<String, Object> fields(Printer printer) {
            return Map.of(
                    "value", elements.stream().map(printer::linear).toList(), "leading", printer.monomials(leading));
        }

        @Override
        public Display display(Printer printer) {
            return new Display(
                    kind.noun + " with " + Display.count(elements.size(), "element"),
                    elements.stream()
                            .map(printer::linear)
                            .map(Display.Entry::of)
                            .toList());
        }
    }
}

package org.lda.dsl.answers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.bases.nonlinear.Localisation;

/**
 * Wraps a query whose text divides by functions, so that its answer says which expressions are assumed to be nonzero.
 */
public record Assuming(Query query, DifferenceRing ring, List<DifferencePolynomial> divisors) implements Query {
    public static Query of(Query query, DifferenceRing ring, List<DifferencePolynomial> divisors) {
        return divisors.isEmpty() ? query : new Assuming(query, ring, divisors);
    }

    @Override
    public String name() {
        return query.name();
    }

    @Override
    public Printer printer() {
        return query.printer();
    }

    @Override
    public List<String> assumptions() {
        return query.assumptions();
    }

    @Override
    public Answer answer(Bases bases) {
        List<Formula> nonzero =
                Printer.plain(ring, Ranking.standard(ring)).polynomials(Localisation.factors(divisors, ring));
        Answer answer = query.answer(bases);
        return answer instanceof NoSolution none
                ? new NoSolution(new Qualified(none.trivial(), nonzero), assumption(nonzero))
                : new Qualified(answer, nonzero);
    }

    private static String assumption(List<Formula> nonzero) {
        return "where " + String.join(" and ", Formula.texts(nonzero)) + (nonzero.size() == 1 ? " is" : " are")
                + " never 0";
    }

    private record Qualified(Answer answer, List<Formula> nonzero) implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return answer.values(printer);
        }

        @Override
        public Display display(Printer printer) {
            Display own = answer.display(printer);
            return new Display(
                    assumption(nonzero) + (own.summary().isEmpty() ? "" : "; " + own.summary()),
                    own.entries(),
                    own.isTimed());
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return Answer.with(answer.fields(printer), "nonzero", nonzero);
        }

        @Override
        public Optional<String> legend() {
            return answer.legend();
        }

        @Override
        public Optional<String> caveat() {
            return answer.caveat();
        }

        @Override
        public List<Warning> warnings() {
            return answer.warnings();
        }

        @Override
        public List<Formula> subjects(Printer printer) {
            return answer.subjects(printer);
        }

        @Override
        public boolean isComplete() {
            return answer.isComplete();
        }

        @Override
        public List<Figure> figures() {
            return answer.figures();
        }
    }
}

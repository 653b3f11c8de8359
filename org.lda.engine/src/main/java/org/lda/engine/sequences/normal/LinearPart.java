package org.lda.engine.sequences.normal;

import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.SequenceException;

/**
 * Extracts the homogeneous linear part of a recurrence, and refuses a recurrence that is not linear in its functions.
 */
final class LinearPart {
    private final CoefficientField field;
    private final Normaliser generic;

    LinearPart(SystemValues values) {
        field = values.field();
        generic = Normaliser.generic(values);
    }

    LinearPolynomial of(SequenceSystem.Equation equation) {
        try {
            return of(equation.formula());
        } catch (SequenceException error) {
            throw error.in(equation.text());
        }
    }

    private LinearPolynomial of(Formula formula) {
        List<Formula> holders =
                formula.parts().stream().filter(part -> !part.calls().isEmpty()).toList();
        if (formula instanceof Formula.Call call) {
            int[] offsets = call.parts().stream()
                    .mapToInt(part -> Shift.checked(field.argument(coefficient(part))
                            .orElseThrow()
                            .whole()
                            .constant()))
                    .toArray();
            return LinearPolynomial.term(field.number(1), new Monomial(call.function(), Shift.of(offsets)));
        } else if (holders.isEmpty() || formula instanceof Formula.Plus || formula instanceof Formula.Written) {
            return holders.stream().map(this::of).reduce(LinearPolynomial.ZERO, LinearPolynomial::plus);
        } else if (formula instanceof Formula.Times && holders.size() == 1) {
            return formula.parts().stream()
                    .filter(part -> part.calls().isEmpty())
                    .map(this::coefficient)
                    .reduce(of(holders.get(0)), LinearPolynomial::times, LinearPolynomial::plus);
        }
        throw SequenceException.unsupported("is not linear, so it can give only values at integers");
    }

    private Coefficient coefficient(Formula formula) {
        return Optional.of(formula)
                .filter(each -> each.all().noneMatch(Formula.Special.class::isInstance))
                .flatMap(each -> generic.of(each, field.identity()).scalar())
                .orElseThrow(
                        () -> SequenceException.unsupported(
                                "has a coefficient that is not rational in the indices, the parameters and powers such as q^n of one parameter, so it can give only values at integers"));
    }
}

package org.lda.engine.sequences.normal;

import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;

/** Reads the part of a recurrence that is linear in the functions. */
final class Linearisation {
    private final Scalars scalars;
    private final Normaliser generic;

    Linearisation(Values values) {
        scalars = values.scalars();
        generic = Normaliser.generic(values);
    }

    LinearPolynomial of(SequenceSystem.Equation equation) {
        try {
            return of(equation.formula());
        } catch (SequenceException fault) {
            throw fault.in(equation.text());
        }
    }

    private LinearPolynomial of(Formula formula) {
        List<Formula> holders =
                formula.parts().stream().filter(part -> !part.calls().isEmpty()).toList();
        if (formula instanceof Formula.Call call) {
            int[] offsets = call.parts().stream()
                    .mapToInt(part -> Shift.checked(scalars.argument(coefficient(part))
                            .orElseThrow()
                            .whole()
                            .constant()))
                    .toArray();
            return LinearPolynomial.term(scalars.number(1), new Monomial(call.function(), Shift.of(offsets)));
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
                .flatMap(each -> generic.of(each, scalars.identity()).scalar())
                .orElseThrow(
                        () -> SequenceException.unsupported(
                                "has a coefficient that is not rational in the indices, the parameters and powers such as q^n of one parameter, so it can give only values at integers"));
    }
}

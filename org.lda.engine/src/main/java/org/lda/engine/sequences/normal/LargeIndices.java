package org.lda.engine.sequences.normal;

import java.util.List;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.NormalForm;

/**
 * Computes with a sequence of one index for all large values of that index, and keeps track of the index from which
 * everything that it has computed holds.
 */
public final class LargeIndices {
    final Normaliser normaliser;

    public LargeIndices(SystemValues values) {
        CoefficientField field = values.field();
        normaliser = new Normaliser(values, Chamber.point(field).above(field.affine(0)), false);
    }

    /** Returns the normal form of a formula, with an affine form substituted for its index. */
    public NormalForm at(Formula formula, AffineForm index) {
        return normaliser.of(formula, normaliser.field.identity().with(CoefficientField.INDEX, index));
    }

    /** Returns the normal form of f(n), for a function f of one index. */
    NormalForm value(int function) {
        AffineForm index = normaliser.field.index();
        return at(new Formula.Call(function, List.of(normaliser.known(index))), index);
    }

    /** Raises {@link #from} beyond the integer zeros of a polynomial. */
    public LargeIndices avoiding(Coefficient polynomial) {
        normaliser.avoidPoles(polynomial.inverse());
        return this;
    }

    /** Returns the index from which all results so far hold. It is never negative. */
    public long from() {
        return normaliser.chamber.conditions().stream()
                .mapToLong(condition -> -condition.constant())
                .reduce(0, Math::max);
    }
}

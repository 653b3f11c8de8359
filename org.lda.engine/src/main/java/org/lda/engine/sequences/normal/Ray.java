package org.lda.engine.sequences.normal;

import java.util.List;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;

/** The large values of the first integer variable. It keeps track of the index from which all that it has computed holds. */
public final class Ray {
    final Normaliser normaliser;

    public Ray(Values values) {
        Scalars scalars = values.scalars();
        normaliser = new Normaliser(values, Region.point(scalars).above(scalars.affine(0)), false);
    }

    /** The normal form of a formula, with a linear form for its index. */
    public Form at(Formula formula, Affine index) {
        return normaliser.of(formula, normaliser.scalars.identity().with(Scalars.INDEX, index));
    }

    /** Of a function of one index. */
    Form value(int function) {
        Affine index = normaliser.scalars.index();
        return at(new Formula.Call(function, List.of(normaliser.known(index))), index);
    }

    /** Goes beyond the zeros of a polynomial. */
    public Ray avoiding(Coefficient polynomial) {
        normaliser.avoidPoles(polynomial.inverse());
        return this;
    }

    /** It is never negative. */
    public long from() {
        return normaliser.region.conditions().stream()
                .mapToLong(condition -> -condition.constant())
                .reduce(0, Math::max);
    }
}

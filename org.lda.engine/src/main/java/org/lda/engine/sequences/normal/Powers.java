package org.lda.engine.sequences.normal;

import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/** Powers of constants whose exponents hold integer variables. */
public record Powers(Scalars scalars) {
    public static Coefficient exponent(Atom.Quadratic atom, Scalars scalars) {
        Coefficient first = scalars.variable(atom.first());
        return first.times(
                atom.first() == atom.second()
                        ? first.minus(scalars.number(1)).times(scalars.number(2).inverse())
                        : scalars.variable(atom.second()));
    }

    Form of(Coefficient base, Coefficient exponent) {
        if (!scalars.isConstant(base)) {
            return ofVarying(base, exponent);
        }
        int ofBase = scalars.hasBase() ? Shift.checked(scalars.valuation(base).constant()) : 0;
        if (ofBase == 0) {
            return geometric(base, exponent);
        }
        Coefficient rest = base.times(scalars.basePower(scalars.affine(-ofBase)));
        return geometric(rest, exponent).times(ofBase(exponent.times(scalars.number(ofBase))));
    }

    /** Such as (a*q^n)^k. */
    private Form ofVarying(Coefficient base, Coefficient exponent) {
        Affine valuation = scalars.hasBase() ? scalars.valuation(base) : scalars.affine(0);
        Coefficient rest = valuation.isConstant()
                ? base
                : base.times(scalars.basePower(valuation).inverse());
        if (!scalars.isConstant(rest)) {
            throw SequenceException.unsupported("has an index in both its base and its exponent");
        }
        return geometric(rest, exponent).times(ofBase(exponent.times(scalars.of(valuation))));
    }

    private Form geometric(Coefficient base, Coefficient exponent) {
        if (base.isOne()) {
            return Form.of(scalars, base);
        }
        Affine linear = linear(exponent);
        Term term = IntStream.range(0, scalars.integers())
                .mapToObj(i ->
                        Term.of(new Atom.Geometric(base.pow(linear.slope(i)).expandedIfCheap(), i)))
                .reduce(Term.ONE, Term::times);
        return Form.of(scalars, term).times(base.pow(Shift.checked(linear.constant())));
    }

    private Form ofBase(Coefficient exponent) {
        Form product = Form.of(scalars, Term.ONE);
        Coefficient rest = exponent;
        for (int first = 0; first < scalars.integers(); first++) {
            for (int second = first; second < scalars.integers(); second++) {
                Atom.Quadratic atom = new Atom.Quadratic(first, second);
                int times = Shift.checked(Scalars.integer(difference(difference(exponent, first), second))
                        .orElseThrow(Powers::unsupported));
                product = product.times(Form.of(scalars, atom).power(times));
                rest = rest.minus(exponent(atom, scalars).times(scalars.number(times)));
            }
        }
        return product.times(scalars.basePower(linear(rest)));
    }

    private Coefficient difference(Coefficient value, int variable) {
        return scalars.shifted(value, variable, 1).minus(value);
    }

    private Affine linear(Coefficient exponent) {
        return scalars.argument(exponent)
                .filter(argument -> argument.rest().isZero())
                .orElseThrow(Powers::unsupported)
                .whole();
    }

    private static SequenceException unsupported() {
        return SequenceException.unsupported(
                "needs an exponent that is an integer at all indices, and linear in them; for a parameter it may be quadratic");
    }
}

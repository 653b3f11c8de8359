package org.lda.engine.sequences.normal;

import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/** Normalises powers whose exponents hold integer variables, such as 2^(n - k) or q^(k^2). */
record Powers(CoefficientField field) {

    NormalForm of(Coefficient base, Coefficient exponent) {
        if (!field.isConstant(base)) {
            return ofVarying(base, exponent);
        }
        int ofBase = field.hasBase() ? Shift.checked(field.valuation(base).constant()) : 0;
        if (ofBase == 0) {
            return geometric(base, exponent);
        }
        Coefficient rest = base.times(field.basePower(field.affine(-ofBase)));
        return geometric(rest, exponent).times(ofBase(exponent.times(field.number(ofBase))));
    }

    /**
     * Normalises a power such as (a*q^n)^k, whose base may depend on the integer variables only through a power of q.
     */
    private NormalForm ofVarying(Coefficient base, Coefficient exponent) {
        AffineForm valuation = field.hasBase() ? field.valuation(base) : field.affine(0);
        Coefficient rest = valuation.isConstant() ? base : base.dividedBy(field.basePower(valuation));
        if (!field.isConstant(rest)) {
            throw SequenceException.unsupported("has an index in both its base and its exponent");
        }
        return geometric(rest, exponent).times(ofBase(exponent.times(field.of(valuation))));
    }

    private NormalForm geometric(Coefficient base, Coefficient exponent) {
        if (base.isOne()) {
            return NormalForm.of(field, base);
        }
        AffineForm linear = linear(exponent);
        Term term = IntStream.range(0, field.integers())
                .mapToObj(i -> Term.of(
                        new Generator.Geometric(base.pow(linear.slope(i)).expandedIfCheap(), i)))
                .reduce(Term.ONE, Term::times);
        return NormalForm.of(field, term).times(base.pow(Shift.checked(linear.constant())));
    }

    /**
     * Normalises a power of q. The second differences of the exponent give its quadratic part, and the rest must be
     * linear.
     */
    private NormalForm ofBase(Coefficient exponent) {
        NormalForm product = NormalForm.of(field, Term.ONE);
        Coefficient rest = exponent;
        for (int first = 0; first < field.integers(); first++) {
            for (int second = first; second < field.integers(); second++) {
                Generator.QuadraticPower generator = new Generator.QuadraticPower(first, second);
                int times = Shift.checked(CoefficientField.integer(difference(difference(exponent, first), second))
                        .orElseThrow(Powers::unsupported));
                product = product.times(NormalForm.of(field, generator).power(times));
                rest = rest.minus(generator.exponent(field).times(field.number(times)));
            }
        }
        return product.times(field.basePower(linear(rest)));
    }

    private Coefficient difference(Coefficient value, int variable) {
        return field.shifted(value, variable, 1).minus(value);
    }

    private AffineForm linear(Coefficient exponent) {
        return field.argument(exponent)
                .filter(argument -> argument.rest().isZero())
                .orElseThrow(Powers::unsupported)
                .whole();
    }

    private static SequenceException unsupported() {
        return SequenceException.unsupported(
                "needs an exponent that is an integer at all indices, and linear in them; for a parameter it may be quadratic");
    }
}

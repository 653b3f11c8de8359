package org.lda.dsl.printing;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.lda.dsl.readback.Point;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.sequences.normal.Powers;
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;

/** The forms and formulas of sequences at a point. Built-in functions and sums count as functions of which nothing is known. */
record SequenceMeanings(DifferenceRing ring, Meanings meanings, Point point) {
    long of(Form form) {
        return Meanings.sum(
                form.terms().entrySet(),
                term -> term.getKey().powers().entrySet().stream()
                        .mapToLong(power -> Meanings.power(of(power.getKey(), form.scalars()), power.getValue(), point))
                        .reduce(of(term.getValue()), point.field()::times),
                point);
    }

    private long of(Atom atom, Scalars scalars) {
        ToLongFunction<Affine> linear = form -> of(scalars.of(form));
        if (atom instanceof Atom.Rising rising) {
            return rising.start().isOne()
                    ? point.call("factorial", linear.applyAsLong(rising.length()))
                    : point.call("pochhammer", of(rising.start()), linear.applyAsLong(rising.length()));
        } else if (atom instanceof Atom.QRising rising) {
            return point.call(
                    "qpochhammer",
                    of(rising.start()),
                    Meanings.power(variable(scalars.base()), rising.step(), point),
                    linear.applyAsLong(rising.length()));
        } else if (atom instanceof Atom.Factorial factorial) {
            return point.call("factorial", of(factorial.argument()));
        } else if (atom instanceof Atom.Geometric geometric) {
            return point.power(of(geometric.ratio()), exponents().variable(geometric.exponent()));
        } else if (atom instanceof Atom.Quadratic quadratic) {
            return point.power(variable(scalars.base()), exponents().of(Powers.exponent(quadratic, scalars)));
        } else if (atom instanceof Atom.Value value) {
            return point.call(
                    ring.functions().get(value.function()),
                    value.arguments().stream().mapToLong(linear).toArray());
        }
        Atom.Sum sum = (Atom.Sum) atom;
        return point.call(
                "sum",
                of(sum.summand()),
                variable(sum.over()),
                linear.applyAsLong(sum.from()),
                linear.applyAsLong(sum.to()));
    }

    long of(Formula formula) {
        PrimeField field = point.field();
        if (formula instanceof Formula.Known known) {
            return of(known.form());
        } else if (formula instanceof Formula.Power power) {
            return point.power(of(power.base()), exponents().of(power.exponent()));
        }
        long[] parts = formula.parts().stream().mapToLong(this::of).toArray();
        if (formula instanceof Formula.Plus) {
            return Arrays.stream(parts).reduce(0, field::plus);
        } else if (formula instanceof Formula.Times) {
            return Arrays.stream(parts).reduce(field.one(), field::times);
        } else if (formula instanceof Formula.Inverse) {
            return point.inverse(parts[0]);
        } else if (formula instanceof Formula.Special special) {
            return point.call(special.function().name().toLowerCase(Locale.ROOT), parts);
        } else if (formula instanceof Formula.Call call) {
            return point.call(ring.functions().get(call.function()), parts);
        }
        return formula instanceof Formula.Sum sum
                ? point.call("sum", parts[0], variable(sum.over()), parts[1], parts[2])
                : parts[0];
    }

    private long of(Coefficient coefficient) {
        return meanings.of(coefficient, point);
    }

    private long variable(int variable) {
        return Meanings.variable(ring, variable, point);
    }

    private SequenceMeanings exponents() {
        return new SequenceMeanings(ring, meanings, point.exponents());
    }
}

package org.lda.dsl.printing;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.readback.Point;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;

/**
 * Evaluates the normal forms and formulas of sequences at a random point, so that their printed text can be checked
 * against them. Built-in functions and sums count as arbitrary functions of their arguments.
 */
record SequenceMeanings(DifferenceRing ring, Meanings meanings, Point point) {
    long of(NormalForm form) {
        return Meanings.sum(
                form.terms().entrySet(),
                term -> term.getKey().powers().entrySet().stream()
                        .mapToLong(power -> Meanings.power(of(power.getKey(), form.field()), power.getValue(), point))
                        .reduce(of(term.getValue()), point.field()::times),
                point);
    }

    private long of(Generator generator, CoefficientField field) {
        ToLongFunction<AffineForm> linear = form -> of(field.of(form));
        if (generator instanceof Generator.Pochhammer rising) {
            return rising.start().isOne()
                    ? point.call(Builtin.FACTORIAL.word(), linear.applyAsLong(rising.length()))
                    : point.call(Builtin.POCHHAMMER.word(), of(rising.start()), linear.applyAsLong(rising.length()));
        } else if (generator instanceof Generator.QPochhammer rising) {
            return point.call(
                    Builtin.QPOCHHAMMER.word(),
                    of(rising.start()),
                    Meanings.power(variable(field.base()), rising.step(), point),
                    linear.applyAsLong(rising.length()));
        } else if (generator instanceof Generator.Factorial factorial) {
            return point.call(Builtin.FACTORIAL.word(), of(factorial.argument()));
        } else if (generator instanceof Generator.Geometric geometric) {
            return point.power(of(geometric.ratio()), exponents().variable(geometric.exponent()));
        } else if (generator instanceof Generator.QuadraticPower quadratic) {
            return point.power(variable(field.base()), exponents().of(quadratic.exponent(field)));
        } else if (generator instanceof Generator.Value value) {
            return point.call(
                    ring.functions().get(value.function()),
                    value.arguments().stream().mapToLong(linear).toArray());
        }
        Generator.Sum sum = (Generator.Sum) generator;
        return point.call(
                Builtin.SUM.word(),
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
            return point.call(SequencePrinter.builtin(special).word(), parts);
        } else if (formula instanceof Formula.Call call) {
            return point.call(ring.functions().get(call.function()), parts);
        }
        return formula instanceof Formula.Sum sum
                ? point.call(Builtin.SUM.word(), parts[0], variable(sum.over()), parts[1], parts[2])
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

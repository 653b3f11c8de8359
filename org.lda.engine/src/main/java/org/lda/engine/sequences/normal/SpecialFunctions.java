package org.lda.engine.sequences.normal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/**
 * Normalises factorials, binomials, Pochhammer symbols and their q-analogues. At integer arguments the right formula
 * depends on the signs of the arguments, and so on the chamber.
 */
final class SpecialFunctions {
    private static final int MOST_FACTORS = 200_000;

    private final Normaliser normaliser;
    private final CoefficientField field;
    private final Chamber chamber;

    SpecialFunctions(Normaliser normaliser) {
        this.normaliser = normaliser;
        this.field = normaliser.field;
        this.chamber = normaliser.chamber;
    }

    NormalForm of(Formula.Builtin function, List<Coefficient> arguments) {
        Coefficient first = arguments.get(0);
        return switch (function) {
            case FACTORIAL -> factorial(first);
            case BINOMIAL -> binomial(first, arguments.get(1));
            case POCHHAMMER -> rising(first, integer(arguments.get(1)));
            case QPOCHHAMMER -> qPochhammer(first, arguments.get(1), integer(arguments.get(2)));
            case QBINOMIAL -> qBinomial(integer(first), integer(arguments.get(1)), arguments.get(2));
        };
    }

    /** Whether the function has a pole here, as the factorial of a negative integer and its q-analogue have. */
    boolean isInfinite(Formula.Builtin function, List<Coefficient> arguments) {
        Coefficient first = arguments.get(0);
        return switch (function) {
            case FACTORIAL -> argument(first).rest().isZero() && !chamber.isNonnegative(integer(first));
            case POCHHAMMER -> first.isOne() && !chamber.isNonnegative(integer(arguments.get(1)));
            case QPOCHHAMMER -> first.equals(arguments.get(1)) && !chamber.isNonnegative(integer(arguments.get(2)));
            case BINOMIAL, QBINOMIAL -> false;
        };
    }

    AffineForm integer(Coefficient value) {
        CoefficientField.Argument argument = argument(value);
        if (!argument.rest().isZero()) {
            throw SequenceException.unsupported("needs an integer where it has a fraction or a parameter");
        }
        return argument.whole();
    }

    private CoefficientField.Argument argument(Coefficient value) {
        return field.argument(value)
                .orElseThrow(() -> SequenceException.unsupported(
                        "has an argument that is not linear in the indices with whole factors, as 2*n - k + 1 is"));
    }

    private NormalForm factorial(Coefficient value) {
        CoefficientField.Argument argument = argument(value);
        if (argument.rest().isZero() && !chamber.isNonnegative(argument.whole())) {
            throw SequenceException.undefined("is the factorial of a negative integer");
        }
        NormalForm steps = generator(argument.rest().plus(field.number(1)), argument.whole());
        return argument.rest().isZero()
                ? steps
                : steps.times(NormalForm.of(
                        field, new Generator.Factorial(argument.rest().expandedIfCheap())));
    }

    private NormalForm binomial(Coefficient top, Coefficient bottom) {
        CoefficientField.Argument lower = argument(bottom);
        if (!lower.rest().isZero()) {
            Coefficient other = top.minus(bottom);
            if (argument(other).rest().isZero()) {
                return binomial(top, other);
            }
            return factorial(top).times(normaliser.inverse(factorial(bottom).times(factorial(other))));
        }
        if (!chamber.isNonnegative(lower.whole())) {
            return NormalForm.zero(field);
        }
        NormalForm falling = rising(top.minus(bottom).plus(field.number(1)), lower.whole());
        return falling.isZero() ? falling : falling.dividedBy(factorial(bottom));
    }

    /** Returns the product start*(start + 1)*... of {@code length} factors. */
    NormalForm rising(Coefficient start, AffineForm length) {
        if (length.isConstant()) {
            return product(i -> start.plus(field.number(i)), length.constant());
        }
        CoefficientField.Argument first = argument(start);
        if (!first.rest().isZero()) {
            Coefficient from = first.rest().plus(field.number(1));
            return generator(from, first.whole().plus(length).plus(-1))
                    .dividedBy(generator(from, first.whole().plus(-1)));
        }
        return integers(
                first.whole(),
                length,
                steps -> generator(field.number(1), steps),
                () -> new Powers(field).of(field.number(-1), field.of(length)));
    }

    /**
     * Writes a product over consecutive integers as a quotient of factorials. If the integers are negative they are
     * reflected first, which brings the factor {@code reflection}. If they pass through 0, so does the product.
     */
    private NormalForm integers(
            AffineForm first,
            AffineForm length,
            Function<AffineForm, NormalForm> factorial,
            Supplier<NormalForm> reflection) {
        AffineForm last = first.plus(length).plus(-1);
        boolean startsAbove = chamber.isNonnegative(first.plus(-1));
        if (startsAbove != chamber.isNonnegative(last)) {
            if (startsAbove) {
                throw SequenceException.undefined("divides by zero");
            }
            return NormalForm.zero(field);
        }
        return startsAbove
                ? factorial.apply(last).dividedBy(factorial.apply(first.plus(-1)))
                : reflection
                        .get()
                        .times(factorial.apply(first.times(-1)))
                        .dividedBy(factorial.apply(last.times(-1).plus(-1)));
    }

    /**
     * Returns a Pochhammer symbol as a generator times a rational function. The start is a constant that is 1 or not an
     * integer.
     */
    private NormalForm generator(Coefficient start, AffineForm length) {
        AffineForm linear = length.linear();
        NormalForm rest = product(i -> start.plus(field.of(linear.plus(i))), length.constant());
        if (linear.isConstant()) {
            return rest;
        }
        if (start.isOne()) {
            chamber.require(linear);
        }
        return rest.times(NormalForm.of(field, new Generator.Pochhammer(start.expandedIfCheap(), linear)));
    }

    private NormalForm qBinomial(AffineForm top, AffineForm bottom, Coefficient base) {
        if (!chamber.isNonnegative(bottom)) {
            return NormalForm.zero(field);
        }
        Coefficient start = new Powers(field)
                .of(base, field.of(top.minus(bottom).plus(1)))
                .scalar()
                .orElseThrow(SpecialFunctions::otherBase);
        return qPochhammer(start, base, bottom).times(normaliser.inverse(qPochhammer(base, base, bottom)));
    }

    private NormalForm qPochhammer(Coefficient start, Coefficient base, AffineForm length) {
        if (base.isZero()) {
            throw otherBase();
        }
        if (length.isConstant()) {
            return product(i -> field.number(1).minus(start.times(base.pow(i))), length.constant());
        }
        AffineForm step = field.hasBase() ? field.valuation(base) : field.affine(0);
        if (!step.isConstant() || step.constant() < 1 || !base.equals(field.basePower(step))) {
            throw otherBase();
        }
        return start.isZero() ? NormalForm.of(field, Term.ONE) : qRising(start, Shift.checked(step.constant()), length);
    }

    /** Returns the product (1 - start)*(1 - start*q^step)*... of {@code length} factors. */
    NormalForm qRising(Coefficient start, int step, AffineForm length) {
        AffineForm valuation = field.valuation(start);
        AffineForm first = valuation.over(step);
        Coefficient rest = start.dividedBy(field.basePower(first.times(step)));
        if (!field.isConstant(rest)) {
            throw SequenceException.unsupported("must start at a constant times a whole power of its base");
        }
        if (!rest.isOne()) {
            return qGenerator(rest, step, first.plus(length)).dividedBy(qGenerator(rest, step, first));
        }
        Coefficient base = field.basePower(field.affine(step));
        Coefficient exponents = field.of(length)
                .times(field.of(first.times(2).plus(length).plus(-1)))
                .dividedBy(field.number(2));
        Powers powers = new Powers(field);
        return integers(
                first,
                length,
                steps -> {
                    chamber.require(steps.linear());
                    return qGenerator(base, step, steps);
                },
                () -> powers.of(field.number(-1), field.of(length)).times(powers.of(base, exponents)));
    }

    private NormalForm qGenerator(Coefficient start, int step, AffineForm length) {
        AffineForm linear = length.linear();
        NormalForm rest = product(
                i -> field.number(1)
                        .minus(start.times(field.basePower(linear.plus(i).times(step)))),
                length.constant());
        return linear.isConstant()
                ? rest
                : rest.times(NormalForm.of(field, new Generator.QPochhammer(start.expandedIfCheap(), step, linear)));
    }

    /**
     * Multiplies the factors 0 to count - 1. For a negative count it returns the reciprocal of the product of the
     * factors count to -1, so that a step in the count always brings one factor.
     */
    private NormalForm product(IntFunction<Coefficient> factor, long count) {
        if (Math.abs(count) > MOST_FACTORS) {
            throw new LimitExceededException(
                    "A factorial or a binomial has more factors than the limit of " + MOST_FACTORS + ".");
        }
        NormalForm product = NormalForm.of(field, product(factor, (int) Math.min(count, 0), (int) Math.max(count, 0)));
        return count < 0 ? normaliser.inverse(product) : product;
    }

    private Coefficient product(IntFunction<Coefficient> factor, int from, int to) {
        if (to - from <= 1) {
            return from == to ? field.number(1) : factor.apply(from);
        }
        int middle = Math.floorDiv(from + to, 2);
        return CoefficientField.FACTORED.times(product(factor, from, middle), product(factor, middle, to));
    }

    private static SequenceException otherBase() {
        return SequenceException.unsupported(
                "needs a base that is a positive power of one parameter, the same throughout");
    }
}

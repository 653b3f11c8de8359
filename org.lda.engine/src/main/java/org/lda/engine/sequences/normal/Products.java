package org.lda.engine.sequences.normal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/** Factorials, binomials and their q-analogues. Which formula gives an integer case depends on signs, and so on the region. */
final class Products {
    private static final int MOST_FACTORS = 200_000;

    private final Normaliser normaliser;
    private final Scalars scalars;
    private final Region region;

    Products(Normaliser normaliser) {
        this.normaliser = normaliser;
        this.scalars = normaliser.scalars;
        this.region = normaliser.region;
    }

    Form of(Formula.Builtin function, List<Coefficient> arguments) {
        Coefficient first = arguments.get(0);
        return switch (function) {
            case FACTORIAL -> factorial(first);
            case BINOMIAL -> binomial(first, arguments.get(1));
            case POCHHAMMER -> rising(first, integer(arguments.get(1)));
            case QPOCHHAMMER -> qPochhammer(first, arguments.get(1), integer(arguments.get(2)));
            case QBINOMIAL -> qBinomial(integer(first), integer(arguments.get(1)), arguments.get(2));
        };
    }

    /** Whether it is the factorial of a negative integer, or the q-analogue. */
    boolean isInfinite(Formula.Builtin function, List<Coefficient> arguments) {
        Coefficient first = arguments.get(0);
        return switch (function) {
            case FACTORIAL -> argument(first).rest().isZero() && !region.isNatural(integer(first));
            case POCHHAMMER -> first.isOne() && !region.isNatural(integer(arguments.get(1)));
            case QPOCHHAMMER -> first.equals(arguments.get(1)) && !region.isNatural(integer(arguments.get(2)));
            case BINOMIAL, QBINOMIAL -> false;
        };
    }

    Affine integer(Coefficient value) {
        Scalars.Argument argument = argument(value);
        if (!argument.rest().isZero()) {
            throw SequenceException.unsupported("needs an integer where it has a fraction or a parameter");
        }
        return argument.whole();
    }

    private Scalars.Argument argument(Coefficient value) {
        return scalars.argument(value)
                .orElseThrow(() -> SequenceException.unsupported(
                        "has an argument that is not linear in the indices with whole factors, as 2*n - k + 1 is"));
    }

    private Form factorial(Coefficient value) {
        Scalars.Argument argument = argument(value);
        if (argument.rest().isZero() && !region.isNatural(argument.whole())) {
            throw SequenceException.undefined("is the factorial of a negative integer");
        }
        Form steps = atom(argument.rest().plus(scalars.number(1)), argument.whole());
        return argument.rest().isZero()
                ? steps
                : steps.times(
                        Form.of(scalars, new Atom.Factorial(argument.rest().expandedIfCheap())));
    }

    private Form binomial(Coefficient top, Coefficient bottom) {
        Scalars.Argument lower = argument(bottom);
        if (!lower.rest().isZero()) {
            Coefficient other = top.minus(bottom);
            if (argument(other).rest().isZero()) {
                return binomial(top, other);
            }
            return factorial(top).times(normaliser.inverse(factorial(bottom).times(factorial(other))));
        }
        if (!region.isNatural(lower.whole())) {
            return Form.zero(scalars);
        }
        Form falling = rising(top.minus(bottom).plus(scalars.number(1)), lower.whole());
        return falling.isZero() ? falling : falling.times(factorial(bottom).inverse());
    }

    /** The product start*(start + 1)*... of so many factors. */
    Form rising(Coefficient start, Affine length) {
        if (length.isConstant()) {
            return product(i -> start.plus(scalars.number(i)), length.constant());
        }
        Scalars.Argument first = argument(start);
        if (!first.rest().isZero()) {
            Coefficient from = first.rest().plus(scalars.number(1));
            return atom(from, first.whole().plus(length).plus(-1))
                    .times(atom(from, first.whole().plus(-1)).inverse());
        }
        return integers(
                first.whole(),
                length,
                steps -> atom(scalars.number(1), steps),
                () -> new Powers(scalars).of(scalars.number(-1), scalars.of(length)));
    }

    /** A product over consecutive integers, from the factorial and from what the reflection of all factors brings. */
    private Form integers(Affine first, Affine length, Function<Affine, Form> factorial, Supplier<Form> reflection) {
        Affine last = first.plus(length).plus(-1);
        boolean startsAbove = region.isNatural(first.plus(-1));
        if (startsAbove != region.isNatural(last)) {
            if (startsAbove) {
                throw SequenceException.undefined("divides by zero");
            }
            return Form.zero(scalars);
        }
        return startsAbove
                ? factorial.apply(last).times(factorial.apply(first.plus(-1)).inverse())
                : reflection
                        .get()
                        .times(factorial.apply(first.times(-1)))
                        .times(factorial.apply(last.times(-1).plus(-1)).inverse());
    }

    /** For a constant start that is 1 or no integer. */
    private Form atom(Coefficient start, Affine length) {
        Affine linear = length.linear();
        Form rest = product(i -> start.plus(scalars.of(linear.plus(i))), length.constant());
        if (linear.isConstant()) {
            return rest;
        }
        if (start.isOne()) {
            region.require(linear);
        }
        return rest.times(Form.of(scalars, new Atom.Rising(start.expandedIfCheap(), linear)));
    }

    private Form qBinomial(Affine top, Affine bottom, Coefficient base) {
        if (!region.isNatural(bottom)) {
            return Form.zero(scalars);
        }
        Coefficient start = new Powers(scalars)
                .of(base, scalars.of(top.minus(bottom).plus(1)))
                .scalar()
                .orElseThrow(Products::otherBase);
        return qPochhammer(start, base, bottom).times(normaliser.inverse(qPochhammer(base, base, bottom)));
    }

    private Form qPochhammer(Coefficient start, Coefficient base, Affine length) {
        if (base.isZero()) {
            throw otherBase();
        }
        if (length.isConstant()) {
            return product(i -> scalars.number(1).minus(start.times(base.pow(i))), length.constant());
        }
        Affine step = scalars.hasBase() ? scalars.valuation(base) : scalars.affine(0);
        if (!step.isConstant() || step.constant() < 1 || !base.equals(scalars.basePower(step))) {
            throw otherBase();
        }
        return start.isZero() ? Form.of(scalars, Term.ONE) : qRising(start, Shift.checked(step.constant()), length);
    }

    /** The product (1 - start)*(1 - start*q^step)*... of so many factors. */
    Form qRising(Coefficient start, int step, Affine length) {
        Affine valuation = scalars.valuation(start);
        Affine first = valuation.over(step);
        Coefficient rest = start.times(scalars.basePower(first.times(step)).inverse());
        if (!scalars.isConstant(rest)) {
            throw SequenceException.unsupported("must start at a constant times a whole power of its base");
        }
        if (!rest.isOne()) {
            return qAtom(rest, step, first.plus(length))
                    .times(qAtom(rest, step, first).inverse());
        }
        Coefficient base = scalars.basePower(scalars.affine(step));
        Coefficient exponents = scalars.of(length)
                .times(scalars.of(first.times(2).plus(length).plus(-1)))
                .times(scalars.number(2).inverse());
        Powers powers = new Powers(scalars);
        return integers(
                first,
                length,
                steps -> {
                    region.require(steps.linear());
                    return qAtom(base, step, steps);
                },
                () -> powers.of(scalars.number(-1), scalars.of(length)).times(powers.of(base, exponents)));
    }

    private Form qAtom(Coefficient start, int step, Affine length) {
        Affine linear = length.linear();
        Form rest = product(
                i -> scalars.number(1)
                        .minus(start.times(scalars.basePower(linear.plus(i).times(step)))),
                length.constant());
        return linear.isConstant()
                ? rest
                : rest.times(Form.of(scalars, new Atom.QRising(start.expandedIfCheap(), step, linear)));
    }

    /** Of the factors 0 to count - 1; for a negative count, the inverse of that of the factors count to -1. */
    private Form product(IntFunction<Coefficient> factor, long count) {
        if (Math.abs(count) > MOST_FACTORS) {
            throw new LimitExceededException(
                    "A factorial or a binomial has more factors than the limit of " + MOST_FACTORS + ".");
        }
        Form product = Form.of(scalars, product(factor, (int) Math.min(count, 0), (int) Math.max(count, 0)));
        return count < 0 ? normaliser.inverse(product) : product;
    }

    private Coefficient product(IntFunction<Coefficient> factor, int from, int to) {
        if (to - from <= 1) {
            return from == to ? scalars.number(1) : factor.apply(from);
        }
        int middle = Math.floorDiv(from + to, 2);
        return Scalars.FACTORED.times(product(factor, from, middle), product(factor, middle, to));
    }

    private static SequenceException otherBase() {
        return SequenceException.unsupported(
                "needs a base that is a positive power of one parameter, the same throughout");
    }
}

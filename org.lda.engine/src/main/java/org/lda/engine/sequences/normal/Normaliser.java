package org.lda.engine.sequences.normal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.AffineMap;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/**
 * Brings formulas to their normal forms in one {@link Chamber}. Each step that needs a sign or a nonzero divisor
 * records an inequality in the chamber. Wherever all of those hold, the formula has a value and equals its normal form.
 * In the chamber without variables, this is plain evaluation.
 */
final class Normaliser {
    private record Evaluation(Formula formula, AffineMap substitution) {}

    final CoefficientField field;
    final Chamber chamber;
    final SystemValues values;

    /** Whether results need to hold only at generic points, in which case no poles are looked for. */
    private final boolean isGeneric;

    private final Nonvanishing nonvanishing;
    private final SpecialFunctions specialFunctions;
    private final Powers powers;
    private final Rewriting rewriting;
    private final Sums sums;
    private final Map<Evaluation, Chamber.Conditional<NormalForm>> knownSums = new LinkedHashMap<>();

    /** Gives the normal form of a value of a system's function, from the function and its arguments. */
    private final BiFunction<Integer, List<AffineForm>, NormalForm> calls;

    Normaliser(SystemValues values, Chamber chamber, boolean isGeneric) {
        this.values = values;
        this.field = values.field();
        this.chamber = chamber;
        this.isGeneric = isGeneric;
        nonvanishing = new Nonvanishing(field, chamber, values.meter());
        specialFunctions = new SpecialFunctions(this);
        powers = new Powers(field);
        rewriting = new Rewriting(this);
        sums = new Sums(this);
        calls = rewriting::value;
    }

    boolean isGeneric() {
        return isGeneric;
    }

    /** Returns the normal form of a formula after a substitution for its integer variables. */
    NormalForm of(Formula formula, AffineMap substitution) {
        return of(formula, substitution, calls);
    }

    /**
     * Returns the normal form in which the given function, and not the system, replaces the values of functions outside
     * sums.
     */
    NormalForm of(
            Formula formula, AffineMap substitution, BiFunction<Integer, List<AffineForm>, NormalForm> functions) {
        Function<Formula, NormalForm> part = each -> of(each, substitution, functions);
        if (formula instanceof Formula.Known known) {
            return at(known.form(), substitution);
        } else if (formula instanceof Formula.Written written) {
            return quoting(written, () -> part.apply(written.formula()));
        } else if (formula instanceof Formula.Plus) {
            return formula.parts().stream().map(part).reduce(NormalForm.zero(field), NormalForm::plus);
        } else if (formula instanceof Formula.Times) {
            return formula.parts().stream().map(part).reduce(NormalForm::times).orElseThrow();
        } else if (formula instanceof Formula.Inverse inverse) {
            return reciprocal(inverse.divisor(), substitution, part);
        } else if (formula instanceof Formula.Power power) {
            return power(power, substitution, part);
        } else if (formula instanceof Formula.Special special) {
            return specialFunctions.of(
                    special.function(),
                    special.parts().stream().map(part).map(Normaliser::scalar).toList());
        } else if (formula instanceof Formula.Call call) {
            return functions.apply(
                    call.function(),
                    call.parts().stream()
                            .map(part)
                            .map(each -> specialFunctions.integer(scalar(each)))
                            .toList());
        }
        Formula.Sum sum = (Formula.Sum) formula;
        // A sum depends neither on its own variable nor on later ones. They are set to 0, so that the cache recognises
        // an inner sum that has been met before.
        AffineMap outer = IntStream.range(sum.over(), field.integers())
                .boxed()
                .reduce(substitution, (partial, unused) -> partial.with(unused, 0), (a, b) -> a);
        return chamber.cached(
                knownSums,
                new Evaluation(sum, outer),
                () -> sums.of(
                        sum.summand(),
                        sum.over(),
                        outer,
                        sums.floor(scalar(part.apply(sum.from())).negate()).times(-1),
                        sums.floor(scalar(part.apply(sum.to())))));
    }

    private static NormalForm quoting(Formula.Written written, Supplier<NormalForm> work) {
        try {
            return work.get();
        } catch (SequenceException error) {
            throw error.in(written.text());
        }
    }

    private static Coefficient scalar(NormalForm form) {
        return form.scalar()
                .orElseThrow(() -> SequenceException.unsupported(
                        "has an argument that is no rational function of the indices and parameters"));
    }

    /**
     * Inverts a product factor by factor, because the reciprocal of a factorial is 0 where the factorial itself has a
     * pole.
     */
    private NormalForm reciprocal(Formula divisor, AffineMap substitution, Function<Formula, NormalForm> part) {
        if (divisor instanceof Formula.Written written
                && written.formula().all().anyMatch(Formula.Special.class::isInstance)) {
            return reciprocal(written.formula(), substitution, part);
        } else if (divisor instanceof Formula.Times) {
            return divisor.parts().stream()
                    .map(each -> reciprocal(each, substitution, part))
                    .reduce(NormalForm::times)
                    .orElseThrow();
        } else if (divisor instanceof Formula.Power power
                && constant(part.apply(power.exponent())).orElse(0) > 0) {
            return reciprocal(power.base(), substitution, part)
                    .power(constant(part.apply(power.exponent())).orElseThrow());
        } else if (divisor instanceof Formula.Special special
                && specialFunctions.isInfinite(
                        special.function(),
                        special.parts().stream()
                                .map(part)
                                .map(Normaliser::scalar)
                                .toList())) {
            return NormalForm.zero(field);
        }
        return inverse(part.apply(divisor));
    }

    private static Optional<Integer> constant(NormalForm exponent) {
        return exponent.scalar().stream()
                .flatMapToLong(each -> CoefficientField.integer(each).stream())
                .mapToObj(Shift::checked)
                .findFirst();
    }

    private NormalForm power(Formula.Power power, AffineMap substitution, Function<Formula, NormalForm> part) {
        NormalForm exponent = part.apply(power.exponent());
        Optional<Integer> whole = constant(exponent);
        if (whole.isPresent()) {
            return (whole.get() < 0 ? reciprocal(power.base(), substitution, part) : part.apply(power.base()))
                    .power(Math.abs(whole.get()));
        }
        Coefficient base = scalar(part.apply(power.base()));
        if (base.isZero()) {
            AffineForm steps = specialFunctions.integer(scalar(exponent));
            return chamber.isNonnegative(steps.plus(-1)) ? NormalForm.zero(field) : inverse(NormalForm.zero(field));
        }
        return powers.of(base, scalar(exponent));
    }

    NormalForm inverse(NormalForm form) {
        if (form.isZero()) {
            throw SequenceException.undefined("divides by zero");
        }
        if (form.terms().size() > 1
                || !form.terms()
                        .keySet()
                        .iterator()
                        .next()
                        .filter(generator -> !generator.isHypergeometric())
                        .isOne()) {
            throw SequenceException.unsupported(
                    "divides by a sequence that is no product of factorials, powers and rational functions");
        }
        NormalForm inverse = form.inverse();
        inverse.terms().values().forEach(this::avoidPoles);
        return inverse;
    }

    /** Records inequalities under which a value's denominator is not zero, and returns the value. */
    Coefficient avoidPoles(Coefficient value) {
        if (!isGeneric && chamber.dimension > 0) {
            nonvanishing.avoid(value.denominator());
        }
        return value;
    }

    /**
     * Substitutes into a coefficient. The denominator is checked on its own first, so that no cancellation can hide a
     * pole.
     */
    Coefficient at(Coefficient value, AffineMap substitution) {
        if (!field.isConstant(Coefficient.of(value.denominator()))) {
            inverse(NormalForm.of(field, field.at(Coefficient.of(value.denominator()), substitution)));
        }
        return field.at(value, substitution);
    }

    /** Substitutes into a normal form, which may come from another chamber, and normalises the result in this one. */
    NormalForm at(NormalForm form, AffineMap substitution) {
        NormalForm sum = NormalForm.zero(field);
        for (Map.Entry<Term, Coefficient> term : form.terms().entrySet()) {
            NormalForm product = NormalForm.of(field, at(term.getValue(), substitution));
            for (Map.Entry<Generator, Integer> power : term.getKey().powers().entrySet()) {
                NormalForm factor = at(power.getKey(), substitution);
                product = product.times(
                        (power.getValue() < 0 ? inverse(factor) : factor).power(Math.abs(power.getValue())));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    private NormalForm at(Generator generator, AffineMap substitution) {
        if (generator instanceof Generator.Pochhammer rising) {
            return specialFunctions.rising(rising.start(), rising.length().at(substitution));
        } else if (generator instanceof Generator.QPochhammer rising) {
            return specialFunctions.qRising(
                    rising.start(), rising.step(), rising.length().at(substitution));
        } else if (generator instanceof Generator.Geometric geometric) {
            return powers.of(geometric.ratio(), field.of(substitution.get(geometric.exponent())));
        } else if (generator instanceof Generator.QuadraticPower quadratic) {
            return powers.of(field.variable(field.base()), field.at(quadratic.exponent(field), substitution));
        } else if (generator instanceof Generator.Value value) {
            return calls.apply(
                    value.function(),
                    value.arguments().stream()
                            .map(argument -> argument.at(substitution))
                            .toList());
        } else if (generator instanceof Generator.Sum sum) {
            return of(
                    new Formula.Sum(new Formula.Known(sum.summand()), sum.over(), known(sum.from()), known(sum.to())),
                    substitution);
        }
        return NormalForm.of(field, generator);
    }

    Formula known(AffineForm form) {
        return new Formula.Known(NormalForm.of(field, field.of(form)));
    }

    /** Shifts a form by one step in the chamber's last variable. */
    NormalForm next(NormalForm form) {
        return at(form, field.identity().shifted(chamber.dimension - 1, 1));
    }

    /** Returns a normaliser for results that hold where all the system's indices are large and in general position. */
    static Normaliser generic(SystemValues values) {
        Chamber chamber = Chamber.point(values.field());
        for (int index = 0; index < values.system().indices(); index++) {
            chamber = chamber.above(values.field().affine(0));
        }
        return new Normaliser(values, chamber, true);
    }
}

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
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Place;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/**
 * Brings formulas to their normal forms in one region. A form equals its formula, and both have values, wherever the
 * conditions hold that the region has recorded meanwhile. In the region without variables this is plain evaluation.
 */
final class Normaliser {
    private record Evaluation(Formula formula, Place place) {}

    final Scalars scalars;
    final Region region;
    final Values values;

    /** Whether results need hold only at generic points, so that no zero is looked for. */
    private final boolean isGeneric;

    private final Zeros zeros;
    private final Products products;
    private final Powers powers;
    private final Rewriting rewriting;
    private final Sums sums;
    private final Map<Evaluation, Region.Conditional<Form>> knownSums = new LinkedHashMap<>();

    /** What stands for the values of functions. */
    private final BiFunction<Integer, List<Affine>, Form> calls;

    Normaliser(Values values, Region region, boolean isGeneric) {
        this.values = values;
        this.scalars = values.scalars();
        this.region = region;
        this.isGeneric = isGeneric;
        zeros = new Zeros(scalars, region, values.meter());
        products = new Products(this);
        powers = new Powers(scalars);
        rewriting = new Rewriting(this);
        sums = new Sums(this);
        calls = rewriting::value;
    }

    boolean isGeneric() {
        return isGeneric;
    }

    Form of(Formula formula, Place place) {
        return of(formula, place, calls);
    }

    /** With something else for the values of functions outside sums. */
    Form of(Formula formula, Place place, BiFunction<Integer, List<Affine>, Form> functions) {
        Function<Formula, Form> part = each -> of(each, place, functions);
        if (formula instanceof Formula.Known known) {
            return at(known.form(), place);
        } else if (formula instanceof Formula.Written written) {
            return blaming(written, () -> part.apply(written.formula()));
        } else if (formula instanceof Formula.Plus) {
            return formula.parts().stream().map(part).reduce(Form.zero(scalars), Form::plus);
        } else if (formula instanceof Formula.Times) {
            return formula.parts().stream().map(part).reduce(Form::times).orElseThrow();
        } else if (formula instanceof Formula.Inverse inverse) {
            return reciprocal(inverse.divisor(), place, part);
        } else if (formula instanceof Formula.Power power) {
            return power(power, place, part);
        } else if (formula instanceof Formula.Special special) {
            return products.of(
                    special.function(),
                    special.parts().stream().map(part).map(Normaliser::scalar).toList());
        } else if (formula instanceof Formula.Call call) {
            return functions.apply(
                    call.function(),
                    call.parts().stream()
                            .map(part)
                            .map(each -> products.integer(scalar(each)))
                            .toList());
        }
        Formula.Sum sum = (Formula.Sum) formula;
        // Its own variable and later ones have no say, which lets an inner sum be found again.
        Place outer = IntStream.range(sum.over(), scalars.integers())
                .boxed()
                .reduce(place, (so, unused) -> so.with(unused, 0), (a, b) -> a);
        return region.cached(
                knownSums,
                new Evaluation(sum, outer),
                () -> sums.of(
                        sum.summand(),
                        sum.over(),
                        outer,
                        sums.floor(scalar(part.apply(sum.from())).negate()).times(-1),
                        sums.floor(scalar(part.apply(sum.to())))));
    }

    private static Form blaming(Formula.Written written, Supplier<Form> work) {
        try {
            return work.get();
        } catch (SequenceException fault) {
            throw fault.in(written.text());
        }
    }

    private static Coefficient scalar(Form form) {
        return form.scalar()
                .orElseThrow(() -> SequenceException.unsupported(
                        "has an argument that is no rational function of the indices and parameters"));
    }

    /** Factor by factor, since the reciprocal of a factorial is 0 at its poles. */
    private Form reciprocal(Formula divisor, Place place, Function<Formula, Form> part) {
        if (divisor instanceof Formula.Written written
                && written.formula().all().anyMatch(Formula.Special.class::isInstance)) {
            return reciprocal(written.formula(), place, part);
        } else if (divisor instanceof Formula.Times) {
            return divisor.parts().stream()
                    .map(each -> reciprocal(each, place, part))
                    .reduce(Form::times)
                    .orElseThrow();
        } else if (divisor instanceof Formula.Power power
                && constant(part.apply(power.exponent())).orElse(0) > 0) {
            return reciprocal(power.base(), place, part)
                    .power(constant(part.apply(power.exponent())).orElseThrow());
        } else if (divisor instanceof Formula.Special special
                && products.isInfinite(
                        special.function(),
                        special.parts().stream()
                                .map(part)
                                .map(Normaliser::scalar)
                                .toList())) {
            return Form.zero(scalars);
        }
        return inverse(part.apply(divisor));
    }

    private static Optional<Integer> constant(Form exponent) {
        return exponent.scalar().stream()
                .flatMapToLong(each -> Scalars.integer(each).stream())
                .mapToObj(Shift::checked)
                .findFirst();
    }

    private Form power(Formula.Power power, Place place, Function<Formula, Form> part) {
        Form exponent = part.apply(power.exponent());
        Optional<Integer> whole = constant(exponent);
        if (whole.isPresent()) {
            return (whole.get() < 0 ? reciprocal(power.base(), place, part) : part.apply(power.base()))
                    .power(Math.abs(whole.get()));
        }
        Coefficient base = scalar(part.apply(power.base()));
        if (base.isZero()) {
            Affine steps = products.integer(scalar(exponent));
            return region.isNatural(steps.plus(-1)) ? Form.zero(scalars) : inverse(Form.zero(scalars));
        }
        return powers.of(base, scalar(exponent));
    }

    Form inverse(Form form) {
        if (form.isZero()) {
            throw SequenceException.undefined("divides by zero");
        }
        if (form.terms().size() > 1
                || !form.terms()
                        .keySet()
                        .iterator()
                        .next()
                        .filter(atom -> !atom.isHypergeometric())
                        .isOne()) {
            throw SequenceException.unsupported(
                    "divides by a sequence that is no product of factorials, powers and rational functions");
        }
        Form inverse = form.inverse();
        inverse.terms().values().forEach(this::avoidPoles);
        return inverse;
    }

    Coefficient avoidPoles(Coefficient value) {
        if (!isGeneric && region.dimension > 0) {
            zeros.avoid(value.denominator());
        }
        return value;
    }

    /** Of the factors one by one, so that nothing can cancel a pole. */
    Coefficient at(Coefficient value, Place place) {
        if (!scalars.isConstant(Coefficient.of(value.denominator()))) {
            inverse(Form.of(scalars, scalars.at(Coefficient.of(value.denominator()), place)));
        }
        return scalars.at(value, place);
    }

    /** A form of another region, or of this one, as a formula. */
    Form at(Form form, Place place) {
        Form sum = Form.zero(scalars);
        for (Map.Entry<Term, Coefficient> term : form.terms().entrySet()) {
            Form product = Form.of(scalars, at(term.getValue(), place));
            for (Map.Entry<Atom, Integer> power : term.getKey().powers().entrySet()) {
                Form factor = at(power.getKey(), place);
                product = product.times(
                        (power.getValue() < 0 ? inverse(factor) : factor).power(Math.abs(power.getValue())));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    private Form at(Atom atom, Place place) {
        if (atom instanceof Atom.Rising rising) {
            return products.rising(rising.start(), rising.length().at(place));
        } else if (atom instanceof Atom.QRising rising) {
            return products.qRising(
                    rising.start(), rising.step(), rising.length().at(place));
        } else if (atom instanceof Atom.Geometric geometric) {
            return powers.of(geometric.ratio(), scalars.of(place.get(geometric.exponent())));
        } else if (atom instanceof Atom.Quadratic quadratic) {
            return powers.of(scalars.variable(scalars.base()), scalars.at(quadratic.exponent(scalars), place));
        } else if (atom instanceof Atom.Value value) {
            return calls.apply(
                    value.function(),
                    value.arguments().stream()
                            .map(argument -> argument.at(place))
                            .toList());
        } else if (atom instanceof Atom.Sum sum) {
            return of(
                    new Formula.Sum(new Formula.Known(sum.summand()), sum.over(), known(sum.from()), known(sum.to())),
                    place);
        }
        return Form.of(scalars, atom);
    }

    Formula known(Affine form) {
        return new Formula.Known(Form.of(scalars, scalars.of(form)));
    }

    /** With the region's last variable one higher. */
    Form next(Form form) {
        return at(form, scalars.identity().shifted(region.dimension - 1, 1));
    }

    /** For the ring's indices, all large and in general position. */
    static Normaliser generic(Values values) {
        Region region = Region.point(values.scalars());
        for (int index = 0; index < values.system().indices(); index++) {
            region = region.above(values.scalars().affine(0));
        }
        return new Normaliser(values, region, true);
    }
}

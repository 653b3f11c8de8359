package org.lda.engine.sequences.normal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lda.engine.LimitExceededException;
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
 * Normalises sums in one chamber. The hyperplanes on which a factorial changes its formula or a denominator vanishes
 * cut the range of summation into chambers of one more dimension. Inside each, the summand is reduced by telescoping.
 * The few terms near a hyperplane are added one by one. So no boundary term is assumed to vanish, and no certificate is
 * used at a pole.
 */
final class Sums {
    private static final int MOST_TERMS = 1_000_000;
    private static final int MOST_TERMS_NEAR_HYPERPLANE = 2_000;
    private static final int MOST_INDEPENDENT = 12;

    private record Range(AffineForm from, AffineForm to) {}

    /**
     * Two sums can telescope to each other only if they end at the same hyperplane and have the same hypergeometric
     * factor.
     */
    private record Kind(AffineForm hyperplane, Term term) {}

    /** The chamber above one hyperplane, with the sums over it that have become generators. */
    private record InnerChamber(Normaliser inner, Map<Kind, List<Chamber.Conditional<Generator.Sum>>> generators) {}

    private final Normaliser outer;
    private final CoefficientField field;
    private final Chamber chamber;

    /** The variable of summation, which is the last variable of the inner chambers. */
    private final int variable;

    private final Map<AffineForm, InnerChamber> innerChambers = new HashMap<>();

    Sums(Normaliser outer) {
        this.outer = outer;
        this.field = outer.field;
        this.chamber = outer.chamber;
        this.variable = chamber.dimension;
    }

    AffineForm floor(Coefficient bound) {
        Optional<CoefficientField.Argument> above = field.argument(Coefficient.of(bound.numerator()))
                .filter(found -> found.rest().isZero() && bound.denominator().isConstant());
        if (above.isEmpty()) {
            throw SequenceException.unsupported("has a bound that is not linear in the indices, or holds a parameter");
        }
        return floor(
                above.get().whole(),
                Shift.checked(CoefficientField.integer(Coefficient.of(bound.denominator()))
                        .orElseThrow()));
    }

    private AffineForm floor(AffineForm form, int divisor) {
        for (int each = 0; each < variable; each++) {
            if (form.slope(each) % divisor != 0) {
                throw new ResidueException(
                        each,
                        divisor
                                / BigInteger.valueOf(divisor)
                                        .gcd(BigInteger.valueOf(form.slope(each)))
                                        .intValue());
            }
        }
        return form.over(divisor);
    }

    /** Returns the normal form of a sum. The sum is 0 where its upper bound lies below its lower one. */
    NormalForm of(Formula summand, int over, AffineMap substitution, AffineForm from, AffineForm to) {
        int modulus = 1;
        while (chamber.isNonnegative(to.minus(from).plus(1))) {
            try {
                NormalForm total = NormalForm.zero(field);
                for (int residue = 0; residue < modulus; residue++) {
                    int step = modulus;
                    int offset = residue;
                    total = total.plus(sweep(
                            (where, k) -> where.of(
                                    summand,
                                    substitution.with(over, k.times(step).plus(offset))),
                            floor(from.plus(step - 1L - offset), step),
                            floor(to.plus(-offset), step)));
                }
                return total;
            } catch (ResidueException split) {
                if (split.variable != variable) {
                    throw split;
                }
                modulus = split.refine(modulus);
            }
        }
        return NormalForm.zero(field);
    }

    /** Sums from the lower bound up to the next hyperplane, and then recursively over what is left of the range. */
    private NormalForm sweep(BiFunction<Normaliser, AffineForm, NormalForm> summand, AffineForm from, AffineForm to) {
        chamber.require(to.minus(from).plus(1));
        if (to.minus(from).isConstant()) {
            return termByTerm(summand, from, to.minus(from).constant() + 1);
        }
        InnerChamber above = innerChambers.computeIfAbsent(
                from.linear(),
                hyperplane -> new InnerChamber(
                        new Normaliser(outer.values, chamber.above(hyperplane), false), new HashMap<>()));
        Chamber.Conditional<NormalForm> inside = above.inner.chamber.withOwnConditions(
                () -> summand.apply(above.inner, AffineForm.variable(field.integers(), variable)));
        Range range = narrowed(new Range(from, to), inside.conditions());
        NormalForm total = sweep(summand, from, range.from.plus(-1));
        for (Map.Entry<Term, NormalForm> part : parts(inside.value()).entrySet()) {
            NormalForm sum = reduced(above, part.getValue(), range, inside.conditions());
            total = total.plus(
                    sum.times(NormalForm.of(field, part.getKey().filter(generator -> !generator.varies(variable)))));
        }
        return total.plus(sweep(summand, range.to.plus(1), to));
    }

    private NormalForm termByTerm(BiFunction<Normaliser, AffineForm, NormalForm> summand, AffineForm from, long count) {
        int limit = variable == 0 ? MOST_TERMS : MOST_TERMS_NEAR_HYPERPLANE;
        if (count > limit) {
            throw new LimitExceededException(
                    "A sum has more terms to take one by one than the limit of " + limit + ".");
        }
        outer.values.meter().checkCancelled();
        if (count <= 1) {
            return count == 0 ? NormalForm.zero(field) : summand.apply(outer, from);
        }
        return termByTerm(summand, from, count / 2).plus(termByTerm(summand, from.plus(count / 2), count - count / 2));
    }

    /**
     * Splits a summand into parts that can telescope separately. The key of a part holds its hypergeometric generators
     * and those that are free of the variable. The latter are left out of the part, since they can stand before the
     * sum.
     */
    private Map<Term, NormalForm> parts(NormalForm summand) {
        Map<Term, NormalForm> parts = new LinkedHashMap<>();
        summand.terms()
                .forEach((term, coefficient) -> parts.merge(
                        term.filter(generator -> generator.isHypergeometric() || !generator.varies(variable)),
                        NormalForm.of(field, term.filter(generator -> generator.varies(variable)))
                                .times(coefficient),
                        NormalForm::plus));
        return parts;
    }

    /**
     * Returns the part of a range in which all the conditions hold. It begins a fixed number of steps after the range
     * does.
     */
    private Range narrowed(Range range, List<AffineForm> conditions) {
        AffineForm from = range.from;
        List<AffineForm> uppers = new ArrayList<>(List.of(upper(range.to)));
        for (AffineForm condition : conditions) {
            AffineForm there = condition.with(variable, from);
            if (condition.slope(variable) < 0) {
                uppers.add(condition);
            } else if (there.isConstant() && there.constant() < 0) {
                from = from.plus(-Math.floorDiv(there.constant(), condition.slope(variable)));
            }
        }
        Comparator<AffineForm> byHyperplane =
                (a, b) -> chamber.direction(a.times(-b.slope(variable)).minus(b.times(-a.slope(variable))));
        AffineForm nearest = Collections.min(uppers, byHyperplane);
        AffineForm to = uppers.stream()
                .filter(each -> byHyperplane.compare(each, nearest) == 0)
                .map(each -> floor(each.with(variable, field.affine(0)), -each.slope(variable)))
                .min(Comparator.comparingLong(AffineForm::constant))
                .orElseThrow();
        chamber.require(to.minus(from).plus(1));
        for (AffineForm condition : conditions) {
            // An affine condition that holds at its worse end holds in the whole range. If the range is empty, nothing
            // is evaluated in it.
            chamber.require(condition.with(variable, condition.slope(variable) < 0 ? to : from));
        }
        chamber.require(range.to.minus(to));
        return new Range(from, to);
    }

    private AffineForm upper(AffineForm bound) {
        return bound.minus(AffineForm.variable(field.integers(), variable));
    }

    /**
     * Expresses a sum in the sums that are generators already, by telescoping. If that fails, it becomes a new
     * generator.
     */
    private NormalForm reduced(InnerChamber above, NormalForm summand, Range range, List<AffineForm> conditions) {
        Kind kind = new Kind(
                range.to.linear(), summand.terms().keySet().iterator().next().filter(Generator::isHypergeometric));
        List<Chamber.Conditional<Generator.Sum>> generators =
                above.generators.computeIfAbsent(kind, key -> new ArrayList<>());
        List<NormalForm> summands = Stream.concat(
                        generators.stream().map(generator -> generator.value().summand()), Stream.of(summand))
                .toList();
        Chamber.Conditional<Optional<Certificate>> found =
                above.inner.chamber.withOwnConditions(() -> new Telescoping(above.inner).relate(summands));
        if (found.value().isEmpty()) {
            if (generators.size() == MOST_INDEPENDENT) {
                throw new LimitExceededException(
                        "The search found no telescoper up to its limit, the order " + MOST_INDEPENDENT + ".");
            }
            Generator.Sum generator = new Generator.Sum(summand, variable, range.from, range.to);
            generators.add(new Chamber.Conditional<>(generator, conditions));
            return NormalForm.of(field, generator);
        }
        Certificate certificate = found.value().get();
        List<AffineForm> needed = new ArrayList<>(found.conditions());
        Map<Generator.Sum, Coefficient> used = new LinkedHashMap<>();
        for (int i = 0; i < summands.size() - 1; i++) {
            Generator.Sum generator = generators.get(i).value();
            if (!certificate.telescoper().get(i).isZero()) {
                used.put(
                        generator,
                        outer.avoidPoles(certificate.telescoper().get(i).negate()));
                narrowed(
                        new Range(generator.from(), generator.to()),
                        generators.get(i).conditions());
                needed.addAll(List.of(upper(generator.from()).times(-1), upper(generator.to())));
            }
        }
        Range common = narrowed(range, needed);
        NormalForm total = around(summand, range, common);
        if (!certificate.antidifference().isZero()) {
            // The antidifference is known to have values at the ends only if a term lies between them.
            chamber.require(common.to.minus(common.from));
            total = total.plus(at(outer, certificate.antidifference(), common.to.plus(1)))
                    .minus(at(outer, certificate.antidifference(), common.from));
        }
        for (Map.Entry<Generator.Sum, Coefficient> each : used.entrySet()) {
            Generator.Sum generator = each.getKey();
            total = total.plus(NormalForm.of(field, generator)
                    .minus(around(generator.summand(), new Range(generator.from(), generator.to()), common))
                    .times(each.getValue()));
        }
        return total;
    }

    /** Sums over the two ends of a range that lie outside a part of it. */
    private NormalForm around(NormalForm summand, Range whole, Range part) {
        BiFunction<Normaliser, AffineForm, NormalForm> term = (where, k) -> at(where, summand, k);
        return sweep(term, whole.from, part.from.plus(-1)).plus(sweep(term, part.to.plus(1), whole.to));
    }

    private NormalForm at(Normaliser where, NormalForm form, AffineForm k) {
        return where.at(form, field.identity().with(variable, k));
    }
}

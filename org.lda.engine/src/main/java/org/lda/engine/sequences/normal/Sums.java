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
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Place;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/**
 * Sums in one region. The walls on which a factorial changes its formula or a denominator vanishes cut the range into
 * sectors. Inside each the summand telescopes; the few terms near a wall are taken one by one. So no boundary term is
 * assumed to vanish, and no certificate is used at a pole.
 */
final class Sums {
    private static final int MOST_TERMS = 1_000_000;
    private static final int MOST_TERMS_AT_WALL = 2_000;
    private static final int MOST_INDEPENDENT = 12;

    private record Range(Affine from, Affine to) {}

    /** The sums that can telescope to each other: up to the same wall, of the same hypergeometric term. */
    private record Kind(Affine wall, Term term) {}

    /** The part of the lattice above one wall, with the summands whose sums are atoms. */
    private record Sector(Normaliser inner, Map<Kind, List<Region.Conditional<Atom.Sum>>> atoms) {}

    private final Normaliser outer;
    private final Scalars scalars;
    private final Region region;

    /** The variable of summation in the sectors. */
    private final int variable;

    private final Map<Affine, Sector> sectors = new HashMap<>();

    Sums(Normaliser outer) {
        this.outer = outer;
        this.scalars = outer.scalars;
        this.region = outer.region;
        this.variable = region.dimension;
    }

    Affine floor(Coefficient bound) {
        Optional<Scalars.Argument> above = scalars.argument(Coefficient.of(bound.numerator()))
                .filter(found -> found.rest().isZero() && bound.denominator().isConstant());
        if (above.isEmpty()) {
            throw SequenceException.unsupported("has a bound that is not linear in the indices, or holds a parameter");
        }
        return floor(
                above.get().whole(),
                Shift.checked(
                        Scalars.integer(Coefficient.of(bound.denominator())).orElseThrow()));
    }

    private Affine floor(Affine form, int divisor) {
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

    /** It is empty where its upper bound is below its lower one. */
    Form of(Formula summand, int over, Place place, Affine from, Affine to) {
        int modulus = 1;
        while (region.isNatural(to.minus(from).plus(1))) {
            try {
                Form total = Form.zero(scalars);
                for (int residue = 0; residue < modulus; residue++) {
                    int step = modulus;
                    int offset = residue;
                    total = total.plus(sweep(
                            (where, k) -> where.of(
                                    summand, place.with(over, k.times(step).plus(offset))),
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
        return Form.zero(scalars);
    }

    private Form sweep(BiFunction<Normaliser, Affine, Form> summand, Affine from, Affine to) {
        region.require(to.minus(from).plus(1));
        if (to.minus(from).isConstant()) {
            return termByTerm(summand, from, to.minus(from).constant() + 1);
        }
        Sector sector = sectors.computeIfAbsent(
                from.linear(),
                wall -> new Sector(new Normaliser(outer.values, region.above(wall), false), new HashMap<>()));
        Region.Conditional<Form> inside = sector.inner.region.apart(
                () -> summand.apply(sector.inner, Affine.variable(scalars.integers(), variable)));
        Range range = narrowed(new Range(from, to), inside.conditions());
        Form total = sweep(summand, from, range.from.plus(-1));
        for (Map.Entry<Term, Form> part : parts(inside.value()).entrySet()) {
            Form sum = reduced(sector, part.getValue(), range, inside.conditions());
            total = total.plus(sum.times(Form.of(scalars, part.getKey().filter(atom -> !atom.varies(variable)))));
        }
        return total.plus(sweep(summand, range.to.plus(1), to));
    }

    private Form termByTerm(BiFunction<Normaliser, Affine, Form> summand, Affine from, long count) {
        int limit = variable == 0 ? MOST_TERMS : MOST_TERMS_AT_WALL;
        if (count > limit) {
            throw new LimitExceededException(
                    "A sum has more terms to take one by one than the limit of " + limit + ".");
        }
        outer.values.meter().checkCancelled();
        if (count <= 1) {
            return count == 0 ? Form.zero(scalars) : summand.apply(outer, from);
        }
        return termByTerm(summand, from, count / 2).plus(termByTerm(summand, from.plus(count / 2), count - count / 2));
    }

    /** Without the atoms that can stand before the sum, under these and the hypergeometric ones. */
    private Map<Term, Form> parts(Form summand) {
        Map<Term, Form> parts = new LinkedHashMap<>();
        summand.terms()
                .forEach((term, coefficient) -> parts.merge(
                        term.filter(atom -> atom.isHypergeometric() || !atom.varies(variable)),
                        Form.of(scalars, term.filter(atom -> atom.varies(variable)))
                                .times(coefficient),
                        Form::plus));
        return parts;
    }

    /** The part of a range, from near its start, in which all conditions hold. */
    private Range narrowed(Range range, List<Affine> conditions) {
        Affine from = range.from;
        List<Affine> uppers = new ArrayList<>(List.of(upper(range.to)));
        for (Affine condition : conditions) {
            Affine there = condition.with(variable, from);
            if (condition.slope(variable) < 0) {
                uppers.add(condition);
            } else if (there.isConstant() && there.constant() < 0) {
                from = from.plus(-Math.floorDiv(there.constant(), condition.slope(variable)));
            }
        }
        Comparator<Affine> byWall =
                (a, b) -> region.direction(a.times(-b.slope(variable)).minus(b.times(-a.slope(variable))));
        Affine nearest = Collections.min(uppers, byWall);
        Affine to = uppers.stream()
                .filter(each -> byWall.compare(each, nearest) == 0)
                .map(each -> floor(each.with(variable, scalars.affine(0)), -each.slope(variable)))
                .min(Comparator.comparingLong(Affine::constant))
                .orElseThrow();
        region.require(to.minus(from).plus(1));
        for (Affine condition : conditions) {
            // The other end follows, unless the range is empty; and then nothing is evaluated in it.
            region.require(condition.with(variable, condition.slope(variable) < 0 ? to : from));
        }
        region.require(range.to.minus(to));
        return new Range(from, to);
    }

    private Affine upper(Affine bound) {
        return bound.minus(Affine.variable(scalars.integers(), variable));
    }

    /** In terms of the atoms so far, or else as a new one. */
    private Form reduced(Sector sector, Form summand, Range range, List<Affine> conditions) {
        Kind kind = new Kind(
                range.to.linear(), summand.terms().keySet().iterator().next().filter(Atom::isHypergeometric));
        List<Region.Conditional<Atom.Sum>> atoms = sector.atoms.computeIfAbsent(kind, key -> new ArrayList<>());
        List<Form> summands = Stream.concat(
                        atoms.stream().map(atom -> atom.value().summand()), Stream.of(summand))
                .toList();
        Region.Conditional<Optional<Certificate>> found =
                sector.inner.region.apart(() -> new Telescoping(sector.inner).relate(summands));
        if (found.value().isEmpty()) {
            if (atoms.size() == MOST_INDEPENDENT) {
                throw new LimitExceededException(
                        "The search found no telescoper up to its limit, the order " + MOST_INDEPENDENT + ".");
            }
            Atom.Sum atom = new Atom.Sum(summand, variable, range.from, range.to);
            atoms.add(new Region.Conditional<>(atom, conditions));
            return Form.of(scalars, atom);
        }
        Certificate certificate = found.value().get();
        List<Affine> needed = new ArrayList<>(found.conditions());
        Map<Atom.Sum, Coefficient> used = new LinkedHashMap<>();
        for (int i = 0; i < summands.size() - 1; i++) {
            Atom.Sum atom = atoms.get(i).value();
            if (!certificate.telescoper().get(i).isZero()) {
                used.put(atom, outer.avoidPoles(certificate.telescoper().get(i).negate()));
                narrowed(new Range(atom.from(), atom.to()), atoms.get(i).conditions());
                needed.addAll(List.of(upper(atom.from()).times(-1), upper(atom.to())));
            }
        }
        Range common = narrowed(range, needed);
        Form total = around(summand, range, common);
        if (!certificate.antidifference().isZero()) {
            // The antidifference is known to have values at the ends only if a term lies between them.
            region.require(common.to.minus(common.from));
            total = total.plus(at(outer, certificate.antidifference(), common.to.plus(1)))
                    .minus(at(outer, certificate.antidifference(), common.from));
        }
        for (Map.Entry<Atom.Sum, Coefficient> each : used.entrySet()) {
            Atom.Sum atom = each.getKey();
            total = total.plus(Form.of(scalars, atom)
                    .minus(around(atom.summand(), new Range(atom.from(), atom.to()), common))
                    .times(each.getValue()));
        }
        return total;
    }

    /** The sum over the ends of a range that a part of it leaves. */
    private Form around(Form summand, Range whole, Range part) {
        BiFunction<Normaliser, Affine, Form> term = (where, k) -> at(where, summand, k);
        return sweep(term, whole.from, part.from.plus(-1)).plus(sweep(term, part.to.plus(1), whole.to));
    }

    private Form at(Normaliser where, Form form, Affine k) {
        return where.at(form, scalars.identity().with(variable, k));
    }
}

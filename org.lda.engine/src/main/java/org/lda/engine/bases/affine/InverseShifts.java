package org.lda.engine.bases.affine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.FactoredReduction;
import org.lda.engine.involutive.Monitor;

/**
 * Normal forms of expressions that step against a one-sided ring. Equations hold at all generic indices, so such an
 * expression e equals r if, for the shift s that takes e into the ring, s(e - r) is in the ideal. An r in the standard
 * monomials exists exactly if the equations eliminate the unknowns from s(e) in favour of their shifts by s. Sources
 * are given at every index, and may go on stepping against the ring.
 */
public final class InverseShifts {
    /** Gives the normal forms, by any system, of expressions within its ring. */
    public interface Reduction {
        List<DifferencePolynomial> normalForms(DifferenceSystem system, List<DifferencePolynomial> expressions);
    }

    private final DifferenceSystem system;
    private final DifferenceRing ring;
    private final int unknowns;
    private final Reduction reduction;
    private final Monitor monitor;

    /** The functions after the unknowns are sources. */
    public InverseShifts(DifferenceSystem system, int unknowns, Reduction reduction, Monitor monitor) {
        this.system = system;
        this.ring = system.ring();
        this.unknowns = unknowns;
        this.reduction = reduction;
        this.monitor = monitor;
    }

    /** A result is empty if the unknowns within the ring do not determine its expression. */
    public List<Optional<DifferencePolynomial>> normalForms(List<DifferencePolynomial> expressions) {
        // Together, since the modular method shares its work among them.
        List<DifferencePolynomial> within =
                expressions.stream().filter(this::isWithin).toList();
        Iterator<DifferencePolynomial> forms =
                (within.isEmpty() ? within : reduction.normalForms(system, within)).iterator();
        List<Optional<DifferencePolynomial>> all = new ArrayList<>();
        for (DifferencePolynomial expression : expressions) {
            all.add(isWithin(expression) ? Optional.of(forms.next()) : normalForm(expression));
        }
        return all;
    }

    private Optional<DifferencePolynomial> normalForm(DifferencePolynomial expression) {
        Shift shift = expression.shiftInto(ring);
        boolean isFar = IntStream.range(0, shift.size()).anyMatch(index -> Math.abs(shift.get(index)) > 1);
        return Optional.of(shiftedBack(expression))
                .filter(form -> form.monomials().stream().noneMatch(this::isOutside))
                .or(() -> isFar && system.isAffine() && expression.degree() <= 1
                        ? stepwise(expression)
                        : Optional.empty())
                .or(() -> eliminated(expression));
    }

    /** The result equals the expression, but its unknowns may lie outside the ring. */
    private DifferencePolynomial shiftedBack(DifferencePolynomial expression) {
        Shift shift = expression.shiftInto(ring);
        return reduce(system, expression.shifted(shift)).shifted(shift.negate());
    }

    /** The elimination for a long shift has huge coefficients. Where one step back has a rule, repeating it is cheap. */
    private Optional<DifferencePolynomial> stepwise(DifferencePolynomial expression) {
        DifferenceRing withUnit = Unit.adjoin(ring);
        Map<Monomial, Optional<LinearPolynomial>> rules = new HashMap<>();
        Comparator<Monomial> order = Comparator.comparingLong(this::stepsOutside)
                .thenComparing(system.ranking().above(1));
        LinearPolynomial rest = FactoredReduction.normalForm(Unit.linear(expression, withUnit), order, monomial -> {
            monitor.checkCancelled();
            if (!isOutside(monomial)) {
                return Optional.empty();
            }
            Monomial oneStep = oneStepOutside(monomial);
            return rules.computeIfAbsent(
                            oneStep,
                            key -> normalForm(DifferencePolynomial.term(ring.number(1), key))
                                    .map(rule -> Unit.linear(rule, withUnit)))
                    .map(rule -> Unit.linear(
                            Unit.polynomial(rule, withUnit)
                                    .shifted(monomial.shift().minus(oneStep.shift())),
                            withUnit));
        });
        if (rest.terms().keySet().stream().anyMatch(this::isOutside)) {
            return Optional.empty();
        }
        Predicate<Monomial> isUnknown = monomial -> monomial.function() < unknowns;
        DifferencePolynomial form = reduce(system, DifferencePolynomial.of(rest.filter(isUnknown)))
                .plus(Unit.polynomial(rest.filter(isUnknown.negate()), withUnit));
        LinearPolynomial solved = form.linearPart().filter(isUnknown);
        return Optional.of(
                DifferencePolynomial.of(solved).plus(shiftedBack(form.minus(DifferencePolynomial.of(solved)))));
    }

    private Optional<DifferencePolynomial> eliminated(DifferencePolynomial expression) {
        Shift shift = expression.shiftInto(ring);
        int functions = ring.functions().size();
        DifferencePolynomial form = reduce(withShiftedUnknowns(shift), expression.shifted(shift));
        if (form.monomials().stream().anyMatch(monomial -> monomial.function() < unknowns)) {
            return Optional.empty();
        }
        return Optional.of(form.shifted(shift.negate())
                .substituted(monomial -> DifferencePolynomial.term(
                        ring.number(1),
                        monomial.function() < functions
                                ? monomial
                                : new Monomial(
                                        monomial.function() - functions,
                                        monomial.shift().plus(shift)))));
    }

    /**
     * Adds a function for the shift of each unknown. The new ones rank alike, below the unknowns and above the
     * sources.
     */
    private DifferenceSystem withShiftedUnknowns(Shift shift) {
        int functions = ring.functions().size();
        DifferenceRing wider = Unit.withFunctions(
                ring,
                ring.functions().subList(0, unknowns).stream()
                        .map(name -> name + "'")
                        .toList());
        List<List<Integer>> blocks = new ArrayList<>(blocks(function -> function < unknowns));
        blocks(function -> function < unknowns)
                .forEach(block -> blocks.add(
                        block.stream().map(function -> function + functions).toList()));
        blocks.addAll(blocks(function -> function >= unknowns));
        List<DifferencePolynomial> equations = new ArrayList<>(system.equations());
        for (int function = 0; function < unknowns; function++) {
            equations.add(DifferencePolynomial.term(ring.number(1), new Monomial(function, shift))
                    .minus(DifferencePolynomial.term(
                            ring.number(1), new Monomial(function + functions, ring.noShift()))));
        }
        Ranking ranking = new Ranking(blocks, system.ranking().indexBlocks()).directed(ring.direction());
        return new DifferenceSystem(wider, ranking, equations);
    }

    private List<List<Integer>> blocks(Predicate<Integer> wanted) {
        return system.ranking().functionBlocks().stream()
                .map(block -> block.stream().filter(wanted).toList())
                .filter(block -> !block.isEmpty())
                .toList();
    }

    private DifferencePolynomial reduce(DifferenceSystem by, DifferencePolynomial expression) {
        return reduction.normalForms(by, List.of(expression)).get(0);
    }

    private boolean isWithin(DifferencePolynomial expression) {
        return expression.shiftInto(ring).isNone();
    }

    private boolean isOutside(Monomial monomial) {
        return stepsOutside(monomial) > 0;
    }

    /** Counts the steps against the ring's direction. A source may have any shift, so it counts none. */
    private long stepsOutside(Monomial monomial) {
        Shift steps = ring.direction().encode(monomial.shift());
        return monomial.function() >= unknowns
                ? 0
                : IntStream.range(0, steps.size())
                        .mapToLong(index -> Math.max(0, -steps.get(index)))
                        .sum();
    }

    private Monomial oneStepOutside(Monomial monomial) {
        Shift steps = ring.direction().encode(monomial.shift());
        int index = IntStream.range(0, steps.size())
                .filter(each -> steps.get(each) < 0)
                .findFirst()
                .orElseThrow();
        return new Monomial(
                monomial.function(), ring.direction().decode(ring.noShift().with(index, -1)));
    }
}

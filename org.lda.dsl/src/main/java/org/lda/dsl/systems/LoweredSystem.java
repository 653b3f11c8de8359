package org.lda.dsl.systems;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lda.dsl.expressions.Divided;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Models;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.systems.masters.Choices;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.bases.affine.DifferenceSystem;

/**
 * A system with all that it inherits, in engine values.
 *
 * @param subgrids the subgrids on which the text has its functions
 * @param written each equation as its left side minus its right, with the settings applied and not yet shifted, in the
 *     file's order
 * @param identities the identities of the family that the system extends, if any, with the settings applied
 * @param bound the limit on the completion of a nonlinear standard basis
 * @param isWhole false if an equation or a pattern is missing here, because it has an error or only sequences can use
 *     it
 */
public record LoweredSystem(
        DifferenceRing ring,
        Ranking ranking,
        Map<Symbol, Coefficient> settings,
        Set<GridFunction> subgrids,
        Map<Equation, Divided> written,
        List<LinearPolynomial> identities,
        Choices choices,
        int bound,
        boolean isWhole) {

    /** Returns the equations with their denominators cleared. */
    public Map<Equation, DifferencePolynomial> equations() {
        return Maps.transformValues(written, equation -> equation.value().numerator());
    }

    /** Returns everything that the equations divide by. */
    public List<DifferencePolynomial> divisors() {
        return Divided.divisors(written.values());
    }

    /** Returns the identities, and then the equations as they were written. */
    public List<DifferenceFraction> fractions() {
        return Stream.concat(
                        identities.stream()
                                .map(identity -> DifferenceFraction.of(DifferencePolynomial.of(identity), ring)),
                        Divided.values(written.values()).stream())
                .toList();
    }

    /** Returns the value of an equation, which must be one of this system's. */
    public DifferencePolynomial valueOf(Equation equation) {
        return Objects.requireNonNull(equations().get(equation));
    }

    /**
     * Returns an equation's value before the settings are applied. It is empty if the equation has a meaning only under
     * the settings, or divides by a function.
     */
    public Optional<DifferencePolynomial> valueWithoutSettings(Equation equation) {
        return new Problems()
                .attempt(() -> evaluator(ring, Map.of()).fraction(equation))
                .filter(found -> found.divisors().isEmpty())
                .map(found -> found.value().numerator());
    }

    /**
     * Returns the highest monomial of an equation as it was written, before any shift. It is empty if there is none, or
     * if the equation has an error.
     */
    public Optional<Monomial> leading(Equation equation) {
        return Optional.ofNullable(equations().get(equation)).stream()
                .flatMap(value -> value.monomials().stream())
                .max(ranking);
    }

    /**
     * Returns this system in a ring that also has the subgrids of some further text. A family's integrals have no
     * subgrids.
     */
    LoweredSystem with(List<? extends EObject> text, RingDeclaration declaration) {
        if (declaration instanceof FamilyDeclaration) {
            return this;
        }
        Set<GridFunction> all = Subgrids.with(subgrids, text, ring);
        DifferenceRing wider = all.equals(subgrids) ? ring : Rings.lower(declaration, all);
        if (wider.equals(ring)) {
            return new LoweredSystem(ring, ranking, settings, all, written, identities, choices, bound, isWhole);
        }
        if (!choices.patterns().isEmpty() || !choices.preferred().isEmpty()) {
            throw new Refusal(
                    Codes.ARGUMENT,
                    "With 'vanish' or 'prefer', this cannot put a function on a further subgrid.",
                    text.get(0));
        }
        int unknowns = Models.names(declaration, SymbolKind.FUNCTION).stream()
                .mapToInt(name -> GridFunction.named(wider, name).size())
                .sum();
        return new LoweredSystem(
                wider,
                Subgrids.ranking(ranking, ring, wider),
                settings,
                all,
                new LinkedHashMap<>(Maps.transformValues(
                        written, equation -> equation.renamed(part -> Subgrids.polynomial(part, ring, wider)))),
                identities,
                Choices.none(unknowns),
                bound,
                isWhole);
    }

    /**
     * Returns an unknown that lies on several subgrids, if there is one. A basis would take its copies for unrelated
     * functions.
     */
    public Optional<String> scattered() {
        return GridFunction.arePlain(ring)
                ? Optional.empty()
                : IntStream.range(0, choices.unknowns())
                        .filter(function -> GridFunction.first(ring, function) != function)
                        .mapToObj(function -> GridFunction.of(ring, function).name())
                        .findFirst();
    }

    /** Whether no equation is missing, and all are linear and homogeneous. */
    public boolean isLinear() {
        return isAffine() && equations().values().stream().allMatch(DifferencePolynomial::isLinear);
    }

    /**
     * Whether no equation is missing, all are linear apart from right-hand sides, and each unknown lies on one subgrid.
     */
    public boolean isAffine() {
        return isWhole
                && divisors().isEmpty()
                && differenceSystem().isAffine()
                && scattered().isEmpty();
    }

    public DifferenceSystem differenceSystem() {
        return new DifferenceSystem(
                ring,
                ranking,
                Stream.concat(identities.stream().map(DifferencePolynomial::of), equations().values().stream())
                        .toList());
    }

    /** Returns the homogeneous linear form of a system for which {@link #isAffine} holds. */
    public LinearSystem linearSystem() {
        return differenceSystem().linearised();
    }

    /**
     * Shifts an equation just far enough that it does not step against the ring's direction, as the system does with
     * its own.
     */
    public LinearPolynomial shiftedIn(LinearPolynomial equation) {
        return equation.shifted(equation.shiftInto(ring));
    }

    public Printer printer() {
        return Printer.plain(ring, ranking);
    }

    Evaluator evaluator() {
        return evaluator(ring, settings);
    }

    public static Evaluator evaluator(DifferenceRing ring, Map<Symbol, Coefficient> settings) {
        return new Evaluator(ring, symbol -> Optional.ofNullable(settings.get(symbol)));
    }
}

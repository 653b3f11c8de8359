package org.lda.engine.bases.affine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;

/** Equations of any degree, as they were written, and a ranking. */
public record DifferenceSystem(DifferenceRing ring, Ranking ranking, List<DifferencePolynomial> equations) {
    /** Makes a system with forward shifts and a ranking by degree, whatever the ring's direction. */
    public static DifferenceSystem forward(DifferenceRing ring, List<DifferencePolynomial> equations) {
        DifferenceRing forward = ring.forward();
        return new DifferenceSystem(forward, Ranking.standard(forward), equations);
    }

    /** Whether all equations are linear, with or without a term that holds no function. */
    public boolean isAffine() {
        return equations.stream().allMatch(equation -> equation.degree() <= 1);
    }

    /** An affine system as a homogeneous one: with the {@link Unit}, if it or one of the expressions needs that. */
    public LinearSystem linearised(List<DifferencePolynomial> expressions) {
        boolean needsUnit =
                Stream.concat(equations.stream(), expressions.stream()).anyMatch(DifferencePolynomial::hasConstantTerm);
        return needsUnit
                ? withUnit(Unit.adjoin(ring), ranking.above(1), position -> LinearPolynomial.ZERO)
                : new LinearSystem(
                        ring,
                        ranking,
                        Stream.concat(
                                        equations.stream().map(DifferencePolynomial::linearPart),
                                        GridFunction.constancy(ring).stream())
                                .toList());
    }

    public LinearSystem linearised() {
        return linearised(List.of());
    }

    /** Makes the linear system of differential equations. A shift of the unit is then a derivative, and so is zero. */
    public LinearSystem differential(List<DifferencePolynomial> expressions) {
        LinearSystem linear = linearised(expressions);
        int own = (int) equations.stream()
                .filter(equation -> !equation.terms().isEmpty())
                .count();
        List<LinearPolynomial> all = new ArrayList<>(linear.equations());
        all.subList(own, all.size())
                .replaceAll(constancy ->
                        constancy.filter(monomial -> !monomial.shift().isNone()));
        return new LinearSystem(linear.ring(), linear.ranking(), all);
    }

    /**
     * An affine system in which equation i equals a function of its own, the i-th after the unit. These rank lowest,
     * so a consequence of the equations reduces to them alone, and that is how the equations combine into it.
     */
    public LinearSystem tagged() {
        DifferenceRing wider = Unit.withFunctions(
                Unit.adjoin(ring),
                IntStream.range(0, equations.size())
                        .mapToObj(position -> "#" + position)
                        .toList());
        return withUnit(
                wider,
                ranking.above(1).above(equations.size()),
                position -> LinearPolynomial.term(ring.number(-1), new Monomial(tag(position), ring.noShift())));
    }

    /** The function that stands for an equation in the {@linkplain #tagged tagged} system. */
    public int tag(int equation) {
        return ring.functions().size() + 1 + equation;
    }

    /** Ranks the given functions above all the others, so that a basis eliminates them. */
    public DifferenceSystem eliminating(Set<Integer> functions) {
        List<List<Integer>> blocks = Stream.of(true, false)
                .flatMap(isEliminated -> ranking.functionBlocks().stream()
                        .map(block -> block.stream()
                                .filter(function -> functions.contains(function) == isEliminated)
                                .toList()))
                .filter(block -> !block.isEmpty())
                .toList();
        return new DifferenceSystem(
                ring, new Ranking(blocks, ranking.indexBlocks()).directed(ring.direction()), equations);
    }

    private LinearSystem withUnit(DifferenceRing wider, Ranking order, IntFunction<LinearPolynomial> tag) {
        Stream<LinearPolynomial> own = IntStream.range(0, equations.size())
                .mapToObj(
                        position -> Unit.linear(equations.get(position), wider).plus(tag.apply(position)));
        return new LinearSystem(
                wider,
                order,
                Stream.concat(own, Stream.concat(Unit.constancy(wider).stream(), GridFunction.constancy(ring).stream()))
                        .toList());
    }
}

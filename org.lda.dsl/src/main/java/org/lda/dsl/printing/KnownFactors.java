package org.lda.dsl.printing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.dsl.formula.CachedTree;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Tree;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.FactoredSum;
import org.lda.engine.factoring.Factorization;

/** The coefficients of a table that is too large to factor, with the factors that reconstruction found. */
final class KnownFactors implements TableFactors {
    /**
     * A product of the factors that the table shares.
     *
     * @param number what is left of it beside the irreducibles; 1, unless a shared factor has a content or a sign
     * @param poles the positions of those below the bar among the irreducibles
     */
    private record Prefactor(BigFraction number, List<Tree> above, List<Tree> below, List<Integer> poles) {}

    private record Power(int irreducible, int exponent) {}

    private final List<FactoredSum> sums;
    private final Printer printer;
    private final List<Factorization> shared;
    private final List<Formula> irreducibles;

    /** For each shared factor, the position of each of its own factors among the irreducibles. */
    private final List<int[]> positions;

    /** The keys are the shared arrays of exponents themselves, which are compared by identity. */
    private final Map<Object, Prefactor> prefactors = new ConcurrentHashMap<>();

    private final Map<Power, Tree> powers = new ConcurrentHashMap<>();
    private final List<Polynomial> bases;

    /** Many rows have the same masters. */
    private final Map<List<Monomial>, List<Integer>> orders = new ConcurrentHashMap<>();

    KnownFactors(List<FactoredSum> sums, Printer printer) {
        this.sums = sums;
        this.printer = printer;
        shared = sums.stream()
                .flatMap(sum -> sum.coefficients().stream())
                .limit(1)
                .flatMap(first -> first.factors().stream())
                .map(printer.coefficients::factorization)
                .toList();
        bases = shared.stream()
                .flatMap(each -> each.factors().stream())
                .map(Factorization.Factor::base)
                .distinct()
                .sorted(Factorization::simplestFirst)
                .toList();
        positions = shared.stream()
                .map(each -> each.factors().stream()
                        .mapToInt(own -> bases.indexOf(own.base()))
                        .toArray())
                .toList();
        irreducibles =
                bases.stream().map(base -> printer.expanded(base).repeated()).toList();
    }

    @Override
    public Map<Monomial, List<Factors>> terms(int row) {
        FactoredSum sum = sums.get(row);
        Map<Monomial, List<Factors>> terms = new HashMap<>();
        for (int term = 0; term < sum.monomials().size(); term++) {
            terms.computeIfAbsent(sum.monomials().get(term), master -> new ArrayList<>(1))
                    .add(factors(sum.coefficients().get(term)));
        }
        return terms;
    }

    private Factors factors(FactoredCoefficient coefficient) {
        Prefactor prefactor = prefactor(coefficient);
        BigInteger numerator = coefficient.numerator();
        BigInteger denominator = coefficient.denominator();
        if (!prefactor.number.equals(BigFraction.ONE)) {
            BigFraction whole = prefactor.number.multiply(new BigFraction(numerator, denominator));
            numerator = whole.getNumerator();
            denominator = whole.getDenominator();
        }
        List<Tree> above = Tree.withNumber(numerator.abs(), prefactor.above);
        if (!coefficient.rest().isConstant()) {
            above.add(printer.coefficients.expanded(coefficient.rest()));
        }
        return new Factors(numerator.signum() < 0, above, Tree.withNumber(denominator, prefactor.below));
    }

    @Override
    public List<Formula> poles(int row) {
        FactoredSum sum = sums.get(row);
        List<Formula> poles = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int term : descending(sum)) {
            for (int pole : prefactor(sum.coefficients().get(term)).poles) {
                if (!seen.get(pole)) {
                    seen.set(pole);
                    poles.add(irreducibles.get(pole));
                }
            }
        }
        return poles;
    }

    private List<Integer> descending(FactoredSum sum) {
        return orders.computeIfAbsent(
                sum.monomials(),
                own -> IntStream.range(0, own.size())
                        .boxed()
                        .sorted(Comparator.comparing(own::get, printer.order().reversed()))
                        .toList());
    }

    private Prefactor prefactor(FactoredCoefficient coefficient) {
        return prefactors.computeIfAbsent(coefficient.exponents(), key -> prefactor(coefficient.exponents()));
    }

    private Prefactor prefactor(int[] ofShared) {
        BigFraction number = BigFraction.ONE;
        int[] exponents = new int[bases.size()];
        for (int i = 0; i < ofShared.length; i++) {
            if (ofShared[i] != 0) {
                if (!shared.get(i).content().equals(BigInteger.ONE)) {
                    number = number.multiply(new BigFraction(shared.get(i).content()).pow(ofShared[i]));
                }
                for (int own = 0; own < positions.get(i).length; own++) {
                    exponents[positions.get(i)[own]] +=
                            shared.get(i).factors().get(own).exponent() * ofShared[i];
                }
            }
        }
        Prefactor prefactor = new Prefactor(number, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] != 0) {
                (exponents[i] > 0 ? prefactor.above : prefactor.below).add(power(i, Math.abs(exponents[i])));
            }
            if (exponents[i] < 0) {
                prefactor.poles.add(i);
            }
        }
        return prefactor;
    }

    private Tree power(int irreducible, int exponent) {
        return powers.computeIfAbsent(
                new Power(irreducible, exponent),
                power -> new CachedTree(Tree.power(printer.coefficients.expanded(bases.get(irreducible)), exponent)));
    }
}

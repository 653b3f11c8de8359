package org.lda.dsl.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Role;

/**
 * Writes the variables of a ring's polynomials. One that stands for q^n is written as that power, and is merged with the
 * other powers of q in a term.
 */
public final class Variables {
    private static final int REMEMBERED_POWERS = 100;

    private final DifferenceRing ring;
    private final List<String> names;
    private final boolean holdsPowers;

    /** Caches the low powers of each variable. Threads need no lock to fill it, since they all compute the same. */
    private final @Nullable CachedTree[] powers;

    public Variables(DifferenceRing ring) {
        this.ring = ring;
        names = ring.variableNames();
        holdsPowers = ring.roles().values().stream().anyMatch(Role.Power.class::isInstance);
        powers = new CachedTree[names.size() * REMEMBERED_POWERS];
    }

    public List<String> names() {
        return names;
    }

    boolean holdsPowers() {
        return holdsPowers;
    }

    CachedTree power(int variable, int exponent) {
        int place = variable * REMEMBERED_POWERS + exponent;
        CachedTree known = exponent < REMEMBERED_POWERS ? powers[place] : null;
        if (known != null) {
            return known;
        }
        CachedTree power = new CachedTree(Tree.power(
                asPower(variable).<Tree>map(Tree.NamedPower::new).orElse(new Tree.Name(names.get(variable))),
                exponent));
        if (exponent < REMEMBERED_POWERS) {
            powers[place] = power;
        }
        return power;
    }

    /** Returns the factors of a monomial. If {@code isJoined} is set, q*q^n*q^k becomes q^(n+k+1). */
    List<Tree> factors(IntUnaryOperator exponents, boolean isJoined) {
        List<Integer> present = IntStream.range(0, names.size())
                .filter(variable -> exponents.applyAsInt(variable) > 0)
                .boxed()
                .toList();
        List<Integer> raised = present.stream()
                .filter(variable -> isJoined && asPower(variable).isPresent())
                .toList();
        String base =
                raised.isEmpty() ? "" : asPower(raised.get(0)).orElseThrow().base();
        List<Tree> factors = new ArrayList<>();
        List<Tree.Summand> exponent = new ArrayList<>();
        for (int variable : raised) {
            Tree index = new Tree.Name(asPower(variable).orElseThrow().index());
            BigInteger multiple = BigInteger.valueOf(exponents.applyAsInt(variable));
            exponent.add(new Tree.Summand(false, new Tree.Product(Tree.withNumber(multiple, List.of(index)))));
        }
        for (int variable : present) {
            if (names.get(variable).equals(base)) {
                exponent.add(new Tree.Summand(false, Tree.integer(exponents.applyAsInt(variable))));
            } else if (!raised.contains(variable)) {
                factors.add(power(variable, exponents.applyAsInt(variable)));
            }
        }
        if (!exponent.isEmpty()) {
            factors.add(new Tree.Power(new Tree.Name(base), new Tree.Compact(new Tree.Sum(exponent))));
        }
        return factors;
    }

    private Optional<Role.Power> asPower(int variable) {
        return ring.roleOfVariable(variable)
                .filter(Role.Power.class::isInstance)
                .map(Role.Power.class::cast);
    }
}

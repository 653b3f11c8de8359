package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lda.engine.Internal;

/**
 * The convex hull of points with integer coordinates, by the method of double description. See Motzkin, Raiffa,
 * Thompson and Thrall, <i>The double description method</i>.
 */
@Internal
public final class Polytope {
    /** A linear form that is not negative at any of the points so far. Its first entry is the constant term. */
    private static final class Inequality {
        final long[] entries;

        /** The positions of the points at which it is zero. */
        final BitSet tight;

        Inequality(long[] entries, BitSet tight) {
            this.entries = entries;
            this.tight = tight;
        }
    }

    private final List<long[]> equations = new ArrayList<>();
    private final int size;
    private List<Inequality> facets = new ArrayList<>();
    private int points;

    public Polytope(int dimension) {
        size = dimension + 1;
        for (int i = 0; i < size; i++) {
            equations.add(new long[size]);
            equations.get(i)[i] = 1;
        }
    }

    /** Whether it lies in a hyperplane. Its facets are then not unique. */
    public boolean isFlat() {
        return !equations.isEmpty();
    }

    /** Each facet is given by its constant term, followed by its inner normal. */
    public List<long[]> facets() {
        return facets.stream().map(facet -> facet.entries).toList();
    }

    public void add(int[] point) {
        Optional<long[]> broken =
                equations.stream().filter(equation -> at(equation, point) != 0).findFirst();
        if (broken.isPresent()) {
            raiseDimension(broken.get(), point);
        } else {
            enclose(point);
        }
        facets.stream().filter(facet -> at(facet.entries, point) == 0).forEach(facet -> facet.tight.set(points));
        points++;
    }

    /** The hull so far becomes the base of a pyramid. */
    private void raiseDimension(long[] broken, int[] apex) {
        equations.remove(broken);
        long sign = Long.signum(at(broken, apex));
        long[] base = Arrays.stream(broken).map(entry -> sign * entry).toArray();
        equations.replaceAll(equation -> through(apex, base, equation));
        facets.replaceAll(facet -> new Inequality(through(apex, base, facet.entries), facet.tight));
        BitSet all = new BitSet();
        all.set(0, points);
        facets.add(new Inequality(base, all));
    }

    private void enclose(int[] point) {
        Map<Boolean, List<Inequality>> byViolation =
                facets.stream().collect(Collectors.partitioningBy(facet -> at(facet.entries, point) < 0));
        List<Inequality> kept = Objects.requireNonNull(byViolation.get(false));
        List<Inequality> next = new ArrayList<>(kept);
        for (Inequality inner :
                kept.stream().filter(facet -> at(facet.entries, point) > 0).toList()) {
            for (Inequality outer : Objects.requireNonNull(byViolation.get(true))) {
                BitSet common = (BitSet) inner.tight.clone();
                common.and(outer.tight);
                if (isRidge(common)) {
                    next.add(new Inequality(through(point, inner.entries, outer.entries), common));
                }
            }
        }
        facets = next;
    }

    /** A smaller face lies in a third facet too. */
    private boolean isRidge(BitSet face) {
        if (face.cardinality() < size - equations.size() - 2) {
            return false;
        }
        return facets.stream()
                        .filter(facet -> holds(facet.tight, face))
                        .limit(3)
                        .count()
                == 2;
    }

    private static boolean holds(BitSet whole, BitSet part) {
        int point = part.nextSetBit(0);
        while (point >= 0 && whole.get(point)) {
            point = part.nextSetBit(point + 1);
        }
        return point < 0;
    }

    /** The combination that vanishes at a point where the first is positive. */
    private static long[] through(int[] point, long[] positive, long[] other) {
        long ofOther = at(positive, point);
        long ofPositive = at(other, point);
        long[] sum = new long[other.length];
        Arrays.setAll(
                sum,
                i -> Math.subtractExact(
                        Math.multiplyExact(ofOther, other[i]), Math.multiplyExact(ofPositive, positive[i])));
        long content = Arrays.stream(sum)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
        return Arrays.stream(sum).map(entry -> entry / content).toArray();
    }

    private static long at(long[] form, int[] point) {
        long value = form[0];
        for (int i = 0; i < point.length; i++) {
            value = Math.addExact(value, Math.multiplyExact(form[i + 1], point[i]));
        }
        return value;
    }
}

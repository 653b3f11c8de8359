package org.lda.engine.schemes.limits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Shift;

/**
 * Ratios of steps that must tend to zero, such as tau/h, by their exponents in the small parameters. Along a path on
 * which each parameter is a power of one factor, a ratio tends to zero if its exponents have a positive product with
 * those powers; so Fourier and Motzkin's elimination decides what the conditions allow and imply.
 */
public record StepConditions(List<Shift> ratios) {
    public static final StepConditions NONE = new StepConditions(List.of());

    /** Finds the fewest and simplest conditions under which all these powers tend to zero, if there are any. */
    public static Optional<StepConditions> toVanish(Collection<Shift> powers) {
        StepConditions all = new StepConditions(powers.stream()
                .filter(each -> each.isNone() || !each.isForward())
                .map(StepConditions::primitive)
                .distinct()
                .toList());
        if (!all.isSatisfiable()) {
            return Optional.empty();
        }
        List<Shift> needed = new ArrayList<>(all.ratios);
        for (Shift ratio : all.ratios) {
            needed.remove(ratio);
            if (!new StepConditions(needed).implies(ratio)) {
                needed.add(ratio);
            }
        }
        return Optional.of(new StepConditions(List.copyOf(needed)));
    }

    /** Tells whether a product of powers tends to zero whenever the conditions are met. */
    public boolean implies(Shift powers) {
        return !powers.isNone()
                && !new StepConditions(Stream.concat(ratios.stream(), Stream.of(powers.negate()))
                                .toList())
                        .isSatisfiable();
    }

    public List<Coefficient> in(Mesh mesh) {
        return ratios.stream().map(mesh::monomial).toList();
    }

    /** Tells whether some positive weights have a positive scalar product with the exponents of each ratio. */
    private boolean isSatisfiable() {
        if (ratios.isEmpty()) {
            return true;
        }
        int size = ratios.get(0).size();
        Set<Shift> rows = new HashSet<>(ratios);
        IntStream.range(0, size).forEach(i -> rows.add(Shift.none(size).with(i, 1)));
        for (int position = 0; position < size; position++) {
            int column = position;
            List<Shift> above = rows.stream().filter(row -> row.get(column) > 0).toList();
            List<Shift> below = rows.stream().filter(row -> row.get(column) < 0).toList();
            rows.removeIf(row -> row.get(column) != 0);
            above.forEach(a -> below.forEach(b -> rows.add(primitive(Shift.tabulate(
                    size, i -> Shift.checked((long) a.get(column) * b.get(i) - (long) b.get(column) * a.get(i)))))));
        }
        // Any row that is left has only zeros, and so states the contradiction 0 > 0.
        return rows.isEmpty();
    }

    private static Shift primitive(Shift powers) {
        int gcd = IntStream.range(0, powers.size())
                .mapToObj(i -> BigInteger.valueOf(powers.get(i)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        return gcd == 0 ? powers : Shift.tabulate(powers.size(), i -> powers.get(i) / gcd);
    }
}

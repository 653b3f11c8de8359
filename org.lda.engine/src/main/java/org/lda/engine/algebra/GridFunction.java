package org.lda.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Internal;

/**
 * A function on one subgrid, such as H at the points (t + 1/2, x + 1/2). Whole shifts never leave a subgrid, so each is
 * a function of its own in a ring, which lists it under its {@link #key} and has it as its role.
 *
 * @param offsets for each index, from 0 up to 1; empty if the function does not depend on that index
 */
@Internal
public record GridFunction(String name, List<Optional<BigFraction>> offsets) implements Role {
    /** Orders the subgrids of one function. */
    public static final Comparator<GridFunction> BY_OFFSETS = Comparator.comparing(
            subgrid -> subgrid.offsets.stream()
                    .map(offset -> offset.orElse(BigFraction.ZERO))
                    .toArray(BigFraction[]::new),
            Arrays::compare);

    public static GridFunction of(DifferenceRing ring, int function) {
        String name = function < ring.functions().size() ? ring.functions().get(function) : "";
        return ring.roles().get(name) instanceof GridFunction subgrid
                ? subgrid
                : new GridFunction(name, Collections.nCopies(ring.indices().size(), Optional.of(BigFraction.ZERO)));
    }

    /** The position of the first subgrid of the same function, which stands for all of them in a limit. */
    public static int first(DifferenceRing ring, int function) {
        return named(ring, of(ring, function).name()).get(0);
    }

    /** The positions of a function's subgrids in a ring. */
    public static List<Integer> named(DifferenceRing ring, String name) {
        return IntStream.range(0, ring.functions().size())
                .filter(function -> of(ring, function).name.equals(name))
                .boxed()
                .toList();
    }

    /** Whether every function of the ring depends on all indices, and lies on the grid itself. */
    public static boolean arePlain(DifferenceRing ring) {
        return ring.roles().values().stream().noneMatch(GridFunction.class::isInstance);
    }

    public static boolean isPlain(DifferenceRing ring, int function) {
        return !(ring.roles().get(ring.functions().get(function)) instanceof GridFunction);
    }

    /** Drops each shift along an index on which its function does not depend. */
    public static DifferencePolynomial normalised(DifferencePolynomial polynomial, DifferenceRing ring) {
        return arePlain(ring)
                ? polynomial
                : polynomial.substituted(monomial -> DifferencePolynomial.term(
                        ring.number(1), of(ring, monomial.function()).normalised(monomial)));
    }

    /** A differential polynomial, without the derivatives along indices on which a function does not depend. */
    public static DifferencePolynomial withoutIdle(DifferencePolynomial polynomial, DifferenceRing ring) {
        return arePlain(ring)
                ? polynomial
                : polynomial.filter(
                        product -> product.powers().keySet().stream().noneMatch(factor -> isIdle(factor, ring)));
    }

    /** The equations that say of each function along which indices it is constant. */
    public static List<LinearPolynomial> constancy(DifferenceRing ring) {
        List<LinearPolynomial> equations = new ArrayList<>();
        for (int function = 0; function < ring.functions().size(); function++) {
            Monomial plain = new Monomial(function, ring.noShift());
            GridFunction own = of(ring, function);
            IntStream.range(0, ring.indices().size())
                    .filter(index -> !own.dependsOn(index))
                    .forEach(index -> equations.add(LinearPolynomial.term(
                                    ring.number(1), plain.shifted(ring.noShift().with(index, 1)))
                            .minus(LinearPolynomial.term(ring.number(1), plain))));
        }
        return equations;
    }

    /** Whether a monomial shifts, or differentiates, along an index on which its function does not depend. */
    public static boolean isIdle(Monomial monomial, DifferenceRing ring) {
        return !of(ring, monomial.function()).normalised(monomial).equals(monomial);
    }

    /** Whether it depends on all indices, and lies on the grid itself. Such a function needs no role. */
    public boolean isPlain() {
        return offsets.stream().allMatch(Optional.of(BigFraction.ZERO)::equals);
    }

    /** The name alone for a plain function, and otherwise as in "H(1/2,0)" or "a(,1/2)". No user can declare these. */
    public String key() {
        return isPlain()
                ? name
                : offsets.stream()
                        .map(offset -> offset.map(GridFunction::text).orElse(""))
                        .collect(Collectors.joining(",", name + "(", ")"));
    }

    /** Writes an index plus some steps, as in "x-1/2". */
    public static String argument(String index, BigFraction steps) {
        int sign = steps.getNumerator().signum();
        return sign == 0 ? index : index + (sign > 0 ? "+" : "") + text(steps);
    }

    /** Writes a fraction without spaces, as in "-1/2". */
    public static String text(BigFraction fraction) {
        return fraction.toString().replace(" ", "");
    }

    /** Writes the function at the first point of its subgrid, as in "H(t+1/2, x)". */
    public String plain(DifferenceRing ring) {
        return IntStream.range(0, offsets.size())
                .filter(this::dependsOn)
                .mapToObj(index -> argument(ring.indices().get(index), position(ring.noShift(), index)))
                .collect(Collectors.joining(", ", name + "(", ")"));
    }

    public boolean dependsOn(int index) {
        return offsets.get(index).isPresent();
    }

    /** What a shift of the function adds to an index; 0 if it does not depend on that. */
    public BigFraction position(Shift shift, int index) {
        return offsets.get(index).map(offset -> offset.add(shift.get(index))).orElse(BigFraction.ZERO);
    }

    private Monomial normalised(Monomial monomial) {
        return new Monomial(
                monomial.function(),
                Shift.tabulate(
                        monomial.shift().size(),
                        index -> index >= offsets.size() || dependsOn(index)
                                ? monomial.shift().get(index)
                                : 0));
    }
}

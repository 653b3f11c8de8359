package org.lda.engine.feynman.sectors;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;

/** Solves equations that say that a product of powers of positive rational unknowns is a given number. */
final class Rescaling {
    @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
    private record Row(int[] exponents, Coefficient value) {
        Row over(Row other, int times) {
            return new Row(
                    IntStream.range(0, exponents.length)
                            .map(i -> exponents[i] - times * other.exponents[i])
                            .toArray(),
                    value.times(other.value.pow(-times)));
        }
    }

    private final DifferenceRing ring;
    /** Hermite's form, under the first unknown of each row. */
    private final Map<Integer, Row> rows = new HashMap<>();

    private final int size;

    Rescaling(DifferenceRing ring, int size) {
        this.ring = ring;
        this.size = size;
    }

    /** False if it contradicts the earlier ones. */
    boolean add(int[] exponents, Coefficient value) {
        Row row = new Row(exponents, value);
        for (int i = 0; i < size; i++) {
            while (row.exponents[i] != 0) {
                Row pivot = rows.putIfAbsent(i, row);
                if (pivot == null) {
                    return true;
                }
                row = row.over(pivot, row.exponents[i] / pivot.exponents[i]);
                if (row.exponents[i] != 0) {
                    rows.put(i, row);
                    row = pivot;
                }
            }
        }
        return row.value.isOne();
    }

    /** Empty if a root is irrational. An unknown that is left free is 1. */
    Optional<List<Coefficient>> solution() {
        List<Coefficient> unknowns = new ArrayList<>(Collections.nCopies(size, ring.number(1)));
        for (int i = size - 1; i >= 0; i--) {
            Row row = rows.get(i);
            if (row != null) {
                Coefficient power = row.value;
                for (int later = i + 1; later < size; later++) {
                    power = power.times(unknowns.get(later).pow(-row.exponents[later]));
                }
                int degree = row.exponents[i];
                Coefficient root = root(power.numerator(), Math.abs(degree))
                        .dividedBy(root(power.denominator(), Math.abs(degree)));
                unknowns.set(i, degree > 0 ? root : root.inverse());
                if (!unknowns.get(i).pow(degree).equals(power)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(unknowns);
    }

    /** The integer root of a number, rounded down. */
    private Coefficient root(Polynomial constant, int degree) {
        BigInteger root = BigInteger.ZERO;
        for (int bit = constant.leadingCoefficient().bitLength() / degree; bit >= 0; bit--) {
            root = root.setBit(bit).pow(degree).compareTo(constant.leadingCoefficient()) <= 0 ? root.setBit(bit) : root;
        }
        return ring.number(root);
    }
}

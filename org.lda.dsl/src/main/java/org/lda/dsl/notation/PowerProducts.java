package org.lda.dsl.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;

/** Writes products of powers of variables. A variable named q^n is that power, and joins the other powers of q. */
final class PowerProducts {
    private PowerProducts() {}

    static List<String> of(int[] exponents, DifferenceRing ring, Notation notation, Printer printer) {
        List<Integer> present = IntStream.range(0, exponents.length)
                .filter(variable -> exponents[variable] > 0)
                .boxed()
                .toList();
        List<Integer> raised = present.stream()
                .filter(variable -> ring.variableName(variable).indexOf('^') >= 0)
                .toList();
        String base = raised.isEmpty() ? "" : ring.variableName(raised.get(0)).split("\\^", -1)[0];
        List<String> factors = new ArrayList<>();
        List<String> exponent = new ArrayList<>();
        int constant = 0;
        for (int variable : present) {
            String name = ring.variableName(variable);
            if (name.equals(base) && notation.hasPowersInCoefficients()) {
                constant = exponents[variable];
            } else if (raised.contains(variable) && notation.hasPowersInCoefficients()) {
                exponent.add(printer.product(
                        BigInteger.valueOf(exponents[variable]),
                        List.of(notation.name(name.substring(base.length() + 1)))));
            } else {
                factors.add(printer.power(notation.name(name), exponents[variable]));
            }
        }
        if (!exponent.isEmpty()) {
            factors.add(notation.symbolicPower(
                    notation.name(base), String.join("+", exponent) + (constant == 0 ? "" : "+" + constant)));
        }
        return factors;
    }
}

package org.lda.engine.schemes.stability;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Role;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.real.Condition;
import org.lda.engine.schemes.stages.Scheme;

/**
 * Rational values of a scheme's parameters, at which a condition of its stability is tested exactly. A condition takes
 * for granted that the steps are positive and the scheme is defined, so a point at which they are not is refused with
 * an {@link IllegalArgumentException}.
 */
public final class ParameterPoint {
    private final DifferenceRing ring;
    private final Map<String, BigFraction> values;

    public ParameterPoint(Scheme scheme, Map<String, BigFraction> values) {
        ring = Stability.ringOfGroups(scheme.ring());
        this.values = values;
        List<String> names = ring.variableNames();
        values.forEach((name, value) -> {
            if (!names.contains(name)) {
                throw new IllegalArgumentException("The ring does not declare " + name + ".");
            }
            if (ring.roles().get(name) == Role.Kind.STEP && value.compareTo(BigFraction.ZERO) <= 0) {
                throw new IllegalArgumentException("The step " + name + " must be positive.");
            }
        });
        scheme.equations().stream()
                .flatMap(equation -> equation.terms().values().stream())
                .map(coefficient -> Coefficient.of(coefficient.denominator()).inverse())
                .distinct()
                .forEach(reciprocal -> valueOf(Substitution.moved(reciprocal, scheme.ring(), ring)));
    }

    /** Reads a number as the decimal that it prints as, which is how the language reads it too. */
    public static BigFraction decimal(String name, Number value) {
        try {
            BigDecimal decimal = new BigDecimal(value.toString());
            return new BigFraction(decimal.unscaledValue()).multiply(new BigFraction(10).pow(-decimal.scale()));
        } catch (NumberFormatException noDecimal) {
            throw new IllegalArgumentException(
                    "The value of " + name + " is not a finite decimal: " + value + ".", noDecimal);
        }
    }

    /** Tells whether the point meets a condition whose variables stand for these groups. */
    public boolean meets(Condition condition, List<Stability.Group> groups) {
        List<Coefficient> known =
                groups.stream().map(group -> valueOf(group.value())).toList();
        // The condition's further variables, the waves and z, have been eliminated, so any value does for them.
        return condition.holds(polynomial -> Substitution.valueAt(
                        polynomial,
                        IntStream.range(0, polynomial.variableCount())
                                .mapToObj(variable -> variable < known.size() ? known.get(variable) : ring.number(1))
                                .toList())
                .numerator()
                .signum());
    }

    private Coefficient valueOf(Coefficient function) {
        List<Coefficient> point = RationalFunctions.over(ring).allVariables();
        for (int variable = 0; variable < point.size(); variable++) {
            BigFraction value = values.get(ring.variableName(variable));
            if (value != null) {
                point.set(variable, RationalFunctions.over(ring).of(value));
            } else if (function.dependsOn(variable)) {
                throw new IllegalArgumentException("The value of " + ring.variableName(variable) + " is missing.");
            }
        }
        if (Substitution.valueAt(function.denominator(), point).isZero()) {
            throw new IllegalArgumentException("The scheme divides by zero at these values.");
        }
        return Substitution.valueAt(function, point);
    }
}

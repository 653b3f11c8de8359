package org.lda.dsl.schemes;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.text.Codes;

/**
 * The decimals of a text that look like rounded numbers. They are read exactly, so that what should cancel does not.
 */
public record RoundedWeights(List<String> decimals) {
    /** A decimal with so many digits is seldom meant exactly, unless it is a fraction like 1/32. */
    private static final int MANY_DIGITS = 4;

    private static final int MOST_DIGITS = 100;
    private static final int MOST_NAMED = 3;
    private static final int LARGEST_DENOMINATOR = 5_040;

    static RoundedWeights in(List<? extends EObject> text) {
        return new RoundedWeights(text.stream()
                .flatMap(part -> EcoreUtil2.eAllOfType(part, Literal.class).stream())
                .flatMap(literal -> Stream.ofNullable(literal.getValue()))
                .map(decimal -> decimal.replace('\u2212', '-'))
                .filter(RoundedWeights::looksRounded)
                .distinct()
                .toList());
    }

    /** Warns of the decimals, if there are any. The argument says what rounding may have done to the result. */
    Optional<Warning> warning(String consequence) {
        if (decimals.isEmpty()) {
            return Optional.empty();
        }
        String named = decimals.stream()
                .limit(MOST_NAMED)
                .map(decimal -> decimal
                        + fraction(new BigDecimal(decimal))
                                .map(simple -> " (which is not " + simple + ")")
                                .orElse(""))
                .collect(Collectors.joining(", "));
        return Optional.of(new Warning(
                Codes.AMBIGUOUS,
                "Decimals are read exactly, here " + named + (decimals.size() > MOST_NAMED ? " and others" : "")
                        + ". If they are rounded weights, the rounding may " + consequence
                        + ". Write fractions, or give one weight in terms of the others."));
    }

    private static boolean looksRounded(String decimal) {
        if (decimal.length() > MOST_DIGITS || !decimal.matches("[0-9.]+([eE][-+]?[0-9]{1,2})?")) {
            return false;
        }
        BigDecimal value = new BigDecimal(decimal).stripTrailingZeros();
        return value.scale() > 0
                && value.unscaledValue()
                                .mod(BigInteger.valueOf(5).pow(value.scale()))
                                .signum()
                        != 0
                && (value.precision() >= MANY_DIGITS
                        || (value.precision() > 1 && fraction(value).isPresent()));
    }

    /**
     * Finds a fraction without a finite decimal that agrees with a decimal in all its places. Its denominator must be
     * too small for that to be chance. Places beyond those of floating point do not count.
     */
    private static Optional<String> fraction(BigDecimal decimal) {
        BigDecimal value = decimal.round(new MathContext(15)).stripTrailingZeros();
        int largest = (int) Math.min(LARGEST_DENOMINATOR, Math.pow(10, value.scale() / 2.0) / 2);
        return IntStream.rangeClosed(1, largest)
                .mapToObj(BigDecimal::valueOf)
                .filter(below -> value.multiply(below)
                                .subtract(numerator(value, below))
                                .abs()
                                .compareTo(value.ulp().multiply(below))
                        < 0)
                .findFirst()
                .filter(below -> BigDecimal.TEN.pow(20).remainder(below).signum() != 0)
                .map(below -> numerator(value, below).toPlainString() + "/" + below);
    }

    private static BigDecimal numerator(BigDecimal value, BigDecimal below) {
        return value.multiply(below).setScale(0, RoundingMode.HALF_EVEN);
    }
}

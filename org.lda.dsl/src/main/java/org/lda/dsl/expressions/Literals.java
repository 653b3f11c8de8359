package org.lda.dsl.expressions;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;

/** Reads numbers exactly. */
public final class Literals {
    private static final Pattern PARTS = Pattern.compile("([0-9]*)\\.?([0-9]*)(?:[eE](.*))?");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    /** {@link BigInteger} reads digits in quadratic time, so longer numbers are read in halves. */
    private static final int LONGEST_READ_AT_ONCE = 2_000;

    private Literals() {}

    static Coefficient value(String literal, DifferenceRing ring) {
        Matcher parts = PARTS.matcher(literal);
        if (!parts.matches()) {
            throw Refusal.silent();
        }
        int scale = (parts.group(3) == null ? 0 : Limits.decimalExponent(integer(parts.group(3))))
                - parts.group(2).length();
        Coefficient digits = ring.number(integer(parts.group(1) + parts.group(2)));
        Coefficient power = ring.number(BigInteger.TEN.pow(Math.abs(Limits.decimals(scale))));
        return scale == 0 ? digits : scale > 0 ? digits.times(power) : digits.dividedBy(power);
    }

    public static BigInteger superscript(String text) {
        return integer(text.chars()
                .mapToObj(raised -> String.valueOf("0123456789+-".charAt(SUPERSCRIPTS.indexOf(raised))))
                .collect(Collectors.joining()));
    }

    /** Reads an integer. Any sign other than + counts as a minus, since there are several characters for it. */
    private static BigInteger integer(String text) {
        if (!Character.isDigit(text.charAt(0))) {
            return text.startsWith("+")
                    ? integer(text.substring(1))
                    : integer(text.substring(1)).negate();
        }
        Limits.checkDigits(text.length());
        int half = text.length() / 2;
        return text.length() <= LONGEST_READ_AT_ONCE
                ? new BigInteger(text)
                : integer(text.substring(0, half))
                        .multiply(BigInteger.TEN.pow(text.length() - half))
                        .add(integer(text.substring(half)));
    }
}

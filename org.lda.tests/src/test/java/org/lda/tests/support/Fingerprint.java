package org.lda.tests.support;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An expression's value modulo 2^31 - 1, with each name and function value drawn from the SHA-256 of its text. The
 * expected files state long answers this way, and it compares formulas without any code under test.
 */
public final class Fingerprint {
    private static final BigInteger PRIME = BigInteger.valueOf(Integer.MAX_VALUE);
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\w+|\\S", Pattern.UNICODE_CHARACTER_CLASS);

    private final Deque<String> tokens = new ArrayDeque<>();

    private final Map<String, BigInteger> given;

    private Fingerprint(String text, Map<String, BigInteger> given) {
        this.given = given;
        TOKEN.matcher(text).results().forEach(match -> tokens.add(match.group()));
    }

    public static long of(String text) {
        return of(text, Map.of());
    }

    /** With values for some names, and for function values written as s[3]. */
    public static long of(String text, Map<String, BigInteger> given) {
        Fingerprint reader = new Fingerprint(text, given);
        BigInteger value = reader.sum();
        if (!reader.tokens.isEmpty()) {
            throw new IllegalArgumentException("Unread text in " + text);
        }
        return value.longValue();
    }

    private boolean accept(String token) {
        return token.equals(tokens.peek()) && tokens.remove() != null;
    }

    private BigInteger sum() {
        BigInteger value = product();
        while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
            accept("+");
            value = value.add(product());
        }
        return value.mod(PRIME);
    }

    private BigInteger product() {
        BigInteger value = power();
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            value = value.multiply(tokens.remove().equals("*") ? power() : power().modInverse(PRIME));
        }
        return value.mod(PRIME);
    }

    private BigInteger power() {
        if (accept("-")) {
            return power().negate();
        }
        BigInteger base = atom();
        return accept("^") ? base.modPow(power(), PRIME) : base;
    }

    private BigInteger atom() {
        if (accept("(")) {
            return arguments().get(0);
        }
        String token = tokens.remove();
        if (Character.isDigit(token.charAt(0))) {
            return new BigInteger(token);
        }
        String name = accept("(") ? token + arguments() : token;
        return given.containsKey(name) ? given.get(name) : drawn(name);
    }

    private List<BigInteger> arguments() {
        List<BigInteger> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(","));
        if (!accept(")")) {
            throw new IllegalArgumentException("A bracket is not closed.");
        }
        return arguments;
    }

    private static BigInteger drawn(String name) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(name.getBytes(StandardCharsets.UTF_8));
            return new BigInteger(1, digest).mod(PRIME);
        } catch (NoSuchAlgorithmException missing) {
            throw new AssertionError(missing);
        }
    }
}

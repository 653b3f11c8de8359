package org.lda.dsl.readback;

import java.nio.charset.StandardCharsets;
import org.lda.engine.field.PrimeField;

/** The signs, numbers and names of a formula, from left to right. A table has gigabytes of them, so none becomes an object. */
final class Tokens {
    /** So many decimal digits fit a long. */
    private static final int DIGITS_AT_ONCE = 18;

    private final byte[] text;
    private final int length;
    private final Dialect dialect;
    private int at;

    /** A byte 0 must follow the text, which ends every scan. */
    Tokens(byte[] text, int length, Dialect dialect) {
        this.text = text;
        this.length = length;
        this.dialect = dialect;
    }

    int position() {
        return at;
    }

    /** The first byte of the next token; 0 at the end. */
    byte peek() {
        while (text[at] == ' ' || text[at] == '\n') {
            at++;
        }
        return text[at];
    }

    /** Takes the byte that {@link #peek} has shown. */
    void skip() {
        at++;
    }

    boolean accept(char sign) {
        boolean isNext = peek() == sign;
        at += isNext ? 1 : 0;
        return isNext;
    }

    boolean accept(String signs) {
        peek();
        for (int i = 0; i < signs.length(); i++) {
            if (text[at + i] != signs.charAt(i)) {
                return false;
            }
        }
        at += signs.length();
        return true;
    }

    void expect(char sign) {
        if (!accept(sign)) {
            throw error("'" + sign + "' is missing");
        }
    }

    void expectEnd() {
        peek();
        if (at != length) {
            throw error("the formula ends early");
        }
    }

    UnreadableException error(String cause) {
        return new UnreadableException(cause, at);
    }

    /** The sign of a power stands directly behind its base. */
    boolean acceptPower() {
        int size =
                dialect != Dialect.SYMPY ? (text[at] == '^' ? 1 : 0) : text[at] == '*' && text[at + 1] == '*' ? 2 : 0;
        at += size;
        return size > 0;
    }

    /** Whether this byte follows the last token without a space. */
    boolean touches(char sign) {
        return text[at] == sign;
    }

    /** The natural number that follows directly, if it has one or two digits; else -1, and nothing is taken. */
    int smallNumber() {
        int end = at;
        int value = 0;
        while (end < at + 2 && isDigit(text[end])) {
            value = 10 * value + text[end++] - '0';
        }
        if (end == at || isDigit(text[end]) || text[end] == '.' || text[end] == 'x') {
            return -1;
        }
        at = end;
        return value;
    }

    long number(PrimeField field) {
        if (text[at] == '0' && text[at + 1] == 'x' && dialect == Dialect.SYMPY) {
            return hexadecimal(field);
        }
        long value = digits(0, field);
        if (text[at] == '.' && dialect == Dialect.LDA) {
            int start = ++at;
            value = digits(value, field);
            value = field.times(value, field.inverse(field.power(field.of(10), at - start)));
        }
        return value;
    }

    /** Appends the digits that follow to a number. */
    private long digits(long before, PrimeField field) {
        long value = before;
        int next = at;
        while (isDigit(text[next])) {
            long part = 0;
            long scale = 1;
            for (int end = next + DIGITS_AT_ONCE; next < end && isDigit(text[next]); next++) {
                part = 10 * part + text[next] - '0';
                scale *= 10;
            }
            value = value == 0 ? field.of(part) : field.plus(field.times(value, field.of(scale)), field.of(part));
        }
        at = next;
        return value;
    }

    private long hexadecimal(PrimeField field) {
        long value = 0;
        long radix = field.of(16);
        for (at += 2; Character.digit(text[at], 16) >= 0; at++) {
            value = field.plus(field.times(value, radix), field.of(Character.digit(text[at], 16)));
        }
        return value;
    }

    /** Takes a name. Returns a hash of 64 bits, which is enough to tell it from the others. */
    long name() {
        int start = at;
        long key = 0;
        while (isLetter(text[at]) || (at > start && (isDigit(text[at]) || joinsName()))) {
            key = (key + text[at++]) * 0x9E3779B97F4A7C15L;
        }
        if (at == start) {
            throw error("a number, a name or a bracket is missing");
        }
        return key;
    }

    /** The text from a position up to the next token. */
    String since(int start) {
        return new String(text, start, at - start, StandardCharsets.UTF_8);
    }

    /** As in sympy.Add, and in Maple's Package:-Function. */
    private boolean joinsName() {
        return dialect == Dialect.SYMPY
                ? text[at] == '.'
                : dialect == Dialect.MAPLE && (text[at] == ':' || (text[at] == '-' && text[at - 1] == ':'));
    }

    static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    /** Every character beyond ASCII counts as one. */
    private static boolean isLetter(byte character) {
        return (character >= 'a' && character <= 'z')
                || (character >= 'A' && character <= 'Z')
                || character == '_'
                || character < 0;
    }
}

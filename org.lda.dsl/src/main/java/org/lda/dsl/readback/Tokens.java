package org.lda.dsl.readback;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import org.lda.engine.algebra.finite.PrimeField;

/**
 * Scans the signs, numbers and names of a formula from left to right. A table can have gigabytes of them, so it reads a
 * word of eight bytes at a time where it can.
 */
final class Tokens {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final long ONES = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(Long.BYTES + 1).toArray();

    private final byte[] text;
    private final int length;
    private final Dialect dialect;
    private int at;

    /** The {@link Reader#PADDING padding} must follow the text. */
    Tokens(byte[] text, int length, Dialect dialect) {
        this.text = text;
        this.length = length;
        this.dialect = dialect;
    }

    int position() {
        return at;
    }

    /** Skips white space and returns the first byte of the next token, or 0 at the end. */
    byte peek() {
        while (text[at] == ' ' || text[at] == '\n') {
            at++;
        }
        return text[at];
    }

    /** Moves past bytes that the caller has already looked at. */
    void skip(int bytes) {
        at += bytes;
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

    /** Takes the sign of a power, which must follow its base without a space. */
    boolean acceptPower() {
        int size =
                dialect != Dialect.SYMPY ? (text[at] == '^' ? 1 : 0) : text[at] == '*' && text[at + 1] == '*' ? 2 : 0;
        at += size;
        return size > 0;
    }

    /** Tells whether this sign follows the last token without a space. */
    boolean touches(char sign) {
        return text[at] == sign;
    }

    /**
     * Takes a natural number of one or two digits that follows directly. If there is none, it takes nothing and returns
     * -1.
     */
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

    /**
     * Appends the digits that follow to a number, eight at a time. Sixteen fit a long, so the field is used once for
     * those.
     */
    private long digits(long before, PrimeField field) {
        long value = before;
        long part = 0;
        long scale = 1;
        for (int count = Long.BYTES; count == Long.BYTES; at += count) {
            if (scale > POWERS_OF_TEN[Long.BYTES]) {
                value = field.plus(field.times(value, field.of(scale)), field.of(part));
                part = 0;
                scale = 1;
            }
            long word = (long) WORDS.get(text, at);
            count = Long.numberOfTrailingZeros((below('0', word) | ~below(':', word)) & TOP_BITS) / Byte.SIZE;
            part = part * POWERS_OF_TEN[count] + decimal(word, count);
            scale *= POWERS_OF_TEN[count];
        }
        return value == 0 ? field.of(part) : field.plus(field.times(value, field.of(scale)), field.of(part));
    }

    /**
     * Converts the digits in the first bytes of a word. Neighbouring digits are joined in pairs, then in fours, then
     * all eight.
     */
    private static long decimal(long word, int count) {
        long digits = count == 0 ? 0 : (word << (Long.SIZE - Byte.SIZE * count)) & (0x0F * ONES);
        long pairs = (10 * digits + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (10_000 * fours + (fours >>> 32)) & 0xFFFFFFFFL;
    }

    private long hexadecimal(PrimeField field) {
        long value = 0;
        long radix = field.of(16);
        for (at += 2; Character.digit(text[at], 16) >= 0; at++) {
            value = field.plus(field.times(value, radix), field.of(Character.digit(text[at], 16)));
        }
        return value;
    }

    String name() {
        int start = at;
        while (isLetter(text[at]) || (at > start && (isDigit(text[at]) || joinsName()))) {
            at++;
        }
        if (at == start) {
            throw error("a number, a name or a bracket is missing");
        }
        return new String(text, start, at - start, StandardCharsets.UTF_8);
    }

    /**
     * Packs the next factor, such as s^3, into one word, without taking it. The word runs from a letter up to the next
     * sign, such as * or a space. It includes that sign, which tells a name from a call. The result is 0 if no letter
     * follows, or if the factor does not fit a word.
     */
    long shortFactor() {
        return isLetter(peek()) ? wordAt(at) : 0;
    }

    /**
     * Packs the factor after a * that follows directly, as {@link #shortFactor} does. It need not start with a letter.
     */
    long shortFactorAfterTimes() {
        return text[at] == '*' ? wordAt(at + 1) : 0;
    }

    private long wordAt(int position) {
        long word = (long) WORDS.get(text, position);
        long signs = below('0', word);
        // In Python a * may start a power, so it need not end the factor.
        return signs != 0 && dialect != Dialect.SYMPY ? word & (signs ^ (signs - 1)) : 0;
    }

    /** Returns the number of bytes in a packed factor, without the sign that ends it. */
    static int lengthOf(long shortFactor) {
        return Long.numberOfTrailingZeros(below('0', shortFactor)) / Byte.SIZE;
    }

    /** Sets the top bit of each byte of the word that is ASCII and below the limit, and clears all other bits. */
    private static long below(char limit, long word) {
        return ~(((word & ~TOP_BITS) + (0x80 - limit) * ONES) | word) & TOP_BITS;
    }

    /** Tells whether the next sign is part of a qualified name, such as sympy.Add or Maple's Package:-Function. */
    private boolean joinsName() {
        return dialect == Dialect.SYMPY
                ? text[at] == '.'
                : dialect == Dialect.MAPLE && (text[at] == ':' || (text[at] == '-' && text[at - 1] == ':'));
    }

    static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    /** Every character beyond ASCII counts as a letter. */
    private static boolean isLetter(byte character) {
        return (character >= 'a' && character <= 'z')
                || (character >= 'A' && character <= 'Z')
                || character == '_'
                || character < 0;
    }
}

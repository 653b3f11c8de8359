package org.lda.dsl.readback;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.lda.engine.algebra.finite.PrimeField;

/**
 * Parses one formula by recursive descent, and computes its value on the way. It is stricter than the programs are:
 * what one of them might group in another way, such as a^b^c or a*-b, is refused.
 */
final class Evaluator {
    /** The longer signs come first, so that "<=" is not taken for "<". */
    private static final List<String> COMPARISONS = List.of("<=", ">=", "!=", "<>", "==", "<", ">", "=");

    private static final int MOST_SLOT_BITS = 11;

    /** The multiplier of Fibonacci hashing, which spreads factors over the slots of the cache. */
    private static final long ODD_FACTOR = 0x9E3779B97F4A7C15L;

    private final Tokens tokens;
    private final Dialect dialect;
    private final Function<String, Reader.Word> words;
    private final Point point;
    private final PrimeField field;
    private final char open;
    private final char close;

    /**
     * Caches factors that have been read. Each slot is two longs, the characters and the value, and may be overwritten.
     */
    private final long[] factorCache;

    private final int slotBits;

    /** Counts the names read so far. In SymPy's dialect, a part without any name is a plain Python integer. */
    private int names;

    /** The size of the text, in bytes, decides how large the cache of factors is. */
    Evaluator(Tokens tokens, Dialect dialect, Function<String, Reader.Word> words, Point point, int size) {
        this.tokens = tokens;
        this.dialect = dialect;
        this.words = words;
        this.point = point;
        field = point.field();
        slotBits = Math.min(MOST_SLOT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(size / 16 + 1));
        factorCache = new long[2 << slotBits];
        open = dialect == Dialect.MATHEMATICA ? '[' : '(';
        close = dialect == Dialect.MATHEMATICA ? ']' : ')';
    }

    long whole() {
        long value = alternatives();
        tokens.expectEnd();
        return value;
    }

    private long alternatives() {
        long value = conjunction();
        while (dialect == Dialect.LDA && tokens.accept("or ")) {
            value = field.plus(value, conjunction());
        }
        return value;
    }

    private long conjunction() {
        long value = comparisons();
        while (dialect == Dialect.LDA && tokens.accept("and ")) {
            value = field.times(value, comparisons());
        }
        return value;
    }

    /** Reads a sum, or a chain of comparisons such as "0 <= r < 1". */
    private long comparisons() {
        long left = sum();
        if ("<>=!".indexOf(tokens.peek()) < 0) {
            return left;
        }
        long value = field.one();
        while ("<>=!".indexOf(tokens.peek()) >= 0) {
            String comparison = comparison();
            long right = sum();
            value = field.times(value, point.statement(comparison, field.minus(left, right)));
            left = right;
        }
        return value;
    }

    private String comparison() {
        String sign = COMPARISONS.stream().filter(tokens::accept).findFirst().orElse("!");
        String equal = dialect == Dialect.MATHEMATICA ? "==" : "=";
        String unequal = dialect == Dialect.MAPLE ? "<>" : "!=";
        if (dialect == Dialect.FORM
                || dialect == Dialect.SYMPY
                || !List.of("<", "<=", ">", ">=", equal, unequal).contains(sign)) {
            throw tokens.error("'" + sign + "' is no comparison in this program");
        }
        return sign.equals(equal) ? "=" : sign.equals(unequal) ? "!=" : sign;
    }

    private long sum() {
        long value = tokens.accept('-') ? field.minus(0, product()) : product();
        for (byte sign = tokens.peek(); sign == '+' || sign == '-'; sign = tokens.peek()) {
            tokens.skip(1);
            value = sign == '+' ? field.plus(value, product()) : field.minus(value, product());
        }
        return value;
    }

    /** Shift operators get random values like all names, so applying one with @ counts as a product. */
    private long product() {
        int namesBefore = names;
        long value = timesCachedFactors(factor());
        for (byte sign = tokens.peek(); sign == '*' || sign == '/' || sign == '@'; sign = tokens.peek()) {
            tokens.skip(1);
            long factor = factor();
            if (sign == '/') {
                requireExact(namesBefore);
                factor = point.inverse(factor);
            }
            value = timesCachedFactors(field.times(value, factor));
        }
        return value;
    }

    /**
     * Multiplies by the factors that follow, for as long as they are in the cache. Most of a table's time is spent
     * here.
     */
    private long timesCachedFactors(long first) {
        long value = first;
        for (long word = tokens.shortFactorAfterTimes();
                word != 0 && factorCache[slot(word)] == word;
                word = tokens.shortFactorAfterTimes()) {
            tokens.skip(1 + Tokens.lengthOf(word));
            value = field.times(value, factorCache[slot(word) + 1]);
        }
        return value;
    }

    private int slot(long word) {
        return 2 * (int) ((word * ODD_FACTOR) >>> (Long.SIZE - slotBits));
    }

    /** A table repeats a few hundred factors such as s^3 millions of times, so each is read only once. */
    private long factor() {
        long word = tokens.shortFactor();
        if (word == 0) {
            return power();
        }
        int slot = slot(word);
        if (factorCache[slot] == word) {
            tokens.skip(Tokens.lengthOf(word));
            return factorCache[slot + 1];
        }
        int start = tokens.position();
        long value = power();
        // The value is cached only if the word was the whole factor, and not just the name of a call, for example.
        if (tokens.position() - start == Tokens.lengthOf(word)) {
            factorCache[slot] = word;
            factorCache[slot + 1] = value;
        }
        return value;
    }

    private long power() {
        int namesBefore = names;
        long base = atom();
        return tokens.acceptPower() ? raised(base, namesBefore) : base;
    }

    private long symbol(String written) {
        Reader.Word word = words.apply(written);
        if (!word.isUsers()) {
            throw tokens.error(written + " is not declared");
        }
        return word.exponent().isPresent()
                ? point.symbolPower(word.name(), word.exponent().get())
                : point.symbol(word.name());
    }

    private long raised(long base, int namesBefore) {
        int small = tokens.smallNumber();
        if (small >= 0) {
            return point.raised(base, small);
        }
        Evaluator inner = new Evaluator(tokens, dialect, words, point.exponents(), 0);
        long exponent =
                dialect == Dialect.LDA && tokens.accept('-') ? inner.field.minus(0, inner.atom()) : inner.atom();
        names += inner.names;
        if (inner.field.residue(exponent) > inner.field.prime() / 2) {
            requireExact(namesBefore);
        }
        return point.power(base, exponent);
    }

    private void requireExact(int namesBefore) {
        if (dialect == Dialect.SYMPY && names == namesBefore) {
            throw tokens.error("Python would round a quotient of its own integers");
        }
    }

    private long atom() {
        if (Tokens.isDigit(tokens.peek())) {
            return tokens.number(field);
        }
        if (tokens.accept('(')) {
            long value = alternatives();
            tokens.expect(')');
            return value;
        }
        String name = tokens.name();
        names++;
        return tokens.touches(open) ? call(name) : symbol(name);
    }

    private long call(String written) {
        Reader.Word word = words.apply(written);
        if (word.isUsers()) {
            return point.call(word.name(), arguments(false));
        }
        String function = dialect.function(word.name()).orElseThrow(() -> tokens.error(written + " is not declared"));
        long[] arguments = arguments(function.equals("sum"));
        if (arguments.length == 0
                || ((function.equals("/") || COMPARISONS.contains(function)) && arguments.length != 2)) {
            throw tokens.error(written + " has a wrong number of arguments");
        }
        return switch (function) {
            case "first" -> arguments[0];
            case "last" -> arguments[arguments.length - 1];
            case "/" -> field.times(arguments[0], point.inverse(arguments[1]));
            case "&" -> Arrays.stream(arguments).reduce(field.one(), field::times);
            case "|" -> Arrays.stream(arguments).reduce(0, field::plus);
            case "<", "<=", "=", "!=", ">=", ">" -> point.statement(function, field.minus(arguments[0], arguments[1]));
            default -> point.call(function, arguments);
        };
    }

    /** Reads a call's arguments. A list in Mathematica, and the range of a sum, count as several arguments. */
    private long[] arguments(boolean endsInRange) {
        LongStream.Builder values = LongStream.builder();
        tokens.expect(open);
        if (endsInRange) {
            values.add(sum());
            tokens.expect(',');
            range(values);
        } else if (tokens.peek() != close) {
            list(values);
        }
        tokens.expect(close);
        return values.build().toArray();
    }

    private void list(LongStream.Builder values) {
        do {
            if (dialect == Dialect.MATHEMATICA && tokens.accept('{')) {
                list(values);
                tokens.expect('}');
            } else {
                values.add(alternatives());
            }
        } while (tokens.accept(','));
    }

    private void range(LongStream.Builder values) {
        if (dialect == Dialect.MAPLE) {
            values.add(sum());
            tokens.expect('=');
            values.add(sum());
            tokens.expect('.');
            tokens.expect('.');
            values.add(sum());
        } else {
            tokens.expect(dialect == Dialect.SYMPY ? '(' : '{');
            list(values);
            tokens.expect(dialect == Dialect.SYMPY ? ')' : '}');
        }
    }
}

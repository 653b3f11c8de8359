package org.lda.dsl.readback;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.lda.engine.field.PrimeField;

/**
 * Parses one formula by recursive descent, and computes its value on the way. It is stricter than the programs are:
 * what one of them might group in another way, such as a^b^c or a*-b, is refused.
 */
final class Evaluator {
    /** The longer ones first, since the others begin them. */
    private static final List<String> COMPARISONS = List.of("<=", ">=", "!=", "<>", "==", "<", ">", "=");

    private static final int REMEMBERED_NAMES = 32;
    private static final int REMEMBERED_POWERS = 100;

    private final Tokens tokens;
    private final Dialect dialect;
    private final Function<String, Dialect.Word> words;
    private final Point point;
    private final PrimeField field;
    private final char open;
    private final char close;

    /** The first names of symbols, and the powers of each that have been needed; 0 stands for the others. */
    private final long[] keys = new long[REMEMBERED_NAMES];

    private final long[][] powers = new long[REMEMBERED_NAMES][];

    /** How many names have been read. A part without any is one of Python's own integers. */
    private int names;

    Evaluator(Tokens tokens, Dialect dialect, Function<String, Dialect.Word> words, Point point) {
        this.tokens = tokens;
        this.dialect = dialect;
        this.words = words;
        this.point = point;
        field = point.field();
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

    /** A sum, or a chain such as "0 <= r < 1". */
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
            tokens.skip();
            value = sign == '+' ? field.plus(value, product()) : field.minus(value, product());
        }
        return value;
    }

    /** An operator's names count as symbols, so applying it is a product. */
    private long product() {
        int namesBefore = names;
        long value = power();
        for (byte sign = tokens.peek(); sign == '*' || sign == '/' || sign == '@'; sign = tokens.peek()) {
            tokens.skip();
            long factor = power();
            if (sign == '/') {
                requireExact(namesBefore);
                factor = point.inverse(factor);
            }
            value = field.times(value, factor);
        }
        return value;
    }

    private long power() {
        int namesBefore = names;
        byte first = tokens.peek();
        if (Tokens.isDigit(first) || first == '(') {
            long base = atom();
            return tokens.acceptPower() ? raised(base, namesBefore) : base;
        }
        int start = tokens.position();
        long key = tokens.name();
        names++;
        if (tokens.touches(open)) {
            long base = call(tokens.since(start));
            return tokens.acceptPower() ? raised(base, namesBefore) : base;
        }
        long[] known = powersOf(key, start);
        if (!tokens.acceptPower()) {
            return known[1];
        }
        int exponent = tokens.smallNumber();
        if (exponent < 0) {
            return raised(known[1], namesBefore);
        }
        if (known[exponent] == 0) {
            known[exponent] = point.raised(known[1], exponent);
        }
        return known[exponent];
    }

    private long[] powersOf(long key, int start) {
        int slot = 0;
        while (slot < REMEMBERED_NAMES - 1 && keys[slot] != key && keys[slot] != 0) {
            slot++;
        }
        if (keys[slot] != key || powers[slot] == null) {
            keys[slot] = key;
            powers[slot] = new long[REMEMBERED_POWERS];
            powers[slot][1] = symbol(tokens.since(start));
        }
        return powers[slot];
    }

    private long symbol(String written) {
        Dialect.Word word = words.apply(written);
        if (!word.isUsers()) {
            throw tokens.error(written + " is not declared");
        }
        return point.symbol(word.name());
    }

    private long raised(long base, int namesBefore) {
        int small = tokens.smallNumber();
        if (small >= 0) {
            return point.raised(base, small);
        }
        Evaluator inner = new Evaluator(tokens, dialect, words, point.exponents());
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
        int start = tokens.position();
        tokens.name();
        names++;
        return symbol(tokens.since(start));
    }

    private long call(String written) {
        Dialect.Word word = words.apply(written);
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

    /** Mathematica's lists, and the range of a sum, count as several arguments. */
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

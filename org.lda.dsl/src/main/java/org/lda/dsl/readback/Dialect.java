package org.lda.dsl.readback;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;

/** The syntax in which a formula is read: LDA's own, or that of a program for which it exports. */
public enum Dialect {
    LDA(""),
    LATEX(""),
    FORM("rat:/ diff:diff And:& Or:| Lt:< Le:<= Eq:= Ne:!= Ge:>= Gt:>"),
    MAPLE("diff:diff And:& Or:| Sum:sum binomial:binomial factorial:factorial pochhammer:pochhammer"
            + " QDifferenceEquations:-QBinomial:qbinomial QDifferenceEquations:-QPochhammer:qpochhammer"
            + " floor:first ceil:first max:first piecewise:last"),
    MATHEMATICA("D:diff And:& Or:| Sum:sum Binomial:binomial Factorial:factorial Pochhammer:pochhammer"
            + " QBinomial:qbinomial QPochhammer:qpochhammer Floor:first Ceiling:first Max:first Piecewise:first"),
    SYMPY("sympy.Derivative:diff sympy.And:& sympy.Or:| sympy.Lt:< sympy.Le:<= sympy.Eq:= sympy.Ne:!= sympy.Ge:>="
            + " sympy.Gt:> sympy.Add:| sympy.Mul:& sympy.Integer:first sympy.Sum:sum"
            + " sympy.binomial:binomial sympy.factorial:factorial sympy.rf:pochhammer sympy.floor:first"
            + " sympy.ceiling:first sympy.Max:first");

    /** What a name in a text stands for: a name of the user's, or else one of the program's own functions. */
    public record Word(String name, boolean isUsers) {}

    /** Every run has a point of its own, so a fault that one misses by chance is not missed again. */
    private static final long SEED = new SplittableRandom().nextLong();

    private static final Supplier<Point> PLAIN = Suppliers.memoize(() -> Point.draw(SEED, false));
    private static final Supplier<Point> WITH_COORDINATES = Suppliers.memoize(() -> Point.draw(SEED, true));

    /**
     * For each of the program's functions, what it does: an operation's sign, LDA's name for it, or the argument whose
     * value it has. The last are guards, such as the floor of a sum's bound, which make the program follow LDA's rules.
     */
    private final ImmutableMap<String, String> functions;

    Dialect(String table) {
        functions = Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(table)
                .collect(ImmutableMap.toImmutableMap(
                        entry -> entry.substring(0, entry.lastIndexOf(':')),
                        entry -> entry.substring(entry.lastIndexOf(':') + 1)));
    }

    /** The point at which this process compares formulas. */
    public Point point() {
        return (this == LDA || this == LATEX ? PLAIN : WITH_COORDINATES).get();
    }

    /** The text is in UTF-8, and a byte 0 follows it. */
    public long valueOf(byte[] text, int length, Function<String, Word> words, Point point) {
        if (this == LATEX) {
            return LDA.valueOf(
                    new LatexReader(new String(text, 0, length, StandardCharsets.UTF_8)).plain(), words, point);
        }
        return new Evaluator(new Tokens(text, length, this), this, words, point).whole();
    }

    public long valueOf(String text, Function<String, Word> words, Point point) {
        byte[] bytes = (text + '\0').getBytes(StandardCharsets.UTF_8);
        return valueOf(bytes, bytes.length - 1, words, point);
    }

    Optional<String> function(String name) {
        return Optional.ofNullable(functions.get(name));
    }
}

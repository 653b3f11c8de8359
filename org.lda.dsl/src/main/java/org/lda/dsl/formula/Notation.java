package org.lda.dsl.formula;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.readback.Dialect;
import org.lda.dsl.readback.Reader;
import org.lda.dsl.readback.UnreadableException;

/** The signs of a written form of mathematics. This class has LDA's own, so that formulas are valid input again. */
public class Notation {
    public static final Notation TEXT = new Notation(Dialect.LDA);

    private final Supplier<Reader> reader;

    /** The dialect is that of the program which will read the characters. */
    protected Notation(Dialect dialect) {
        reader = Suppliers.memoize(() -> new Reader(dialect, this::word));
    }

    /** Throws {@link Misprint} unless the characters of each formula read back as its meaning. */
    public final String write(Phrase phrase) {
        return written(phrase).strip();
    }

    /** Each row is written when it is asked for, so a large table is never held as text. */
    public final List<String> write(List<? extends Phrase> rows) {
        return Rows.of(rows.size(), row -> write(rows.get(row)));
    }

    private String written(Phrase phrase) {
        if (phrase instanceof Formula formula) {
            return formula.tree() instanceof Repeated repeated
                    ? repeated.alone(this, () -> checked(formula))
                    : checked(formula);
        } else if (phrase instanceof Phrase.Parts parts) {
            return parts.parts().stream().map(this::written).collect(Collectors.joining());
        }
        return phrase instanceof Phrase.Words words ? words(words.words()) : ((Phrase.Punctuation) phrase).signs();
    }

    private String checked(Formula formula) {
        Characters text =
                finished(new TreeWriter(this).tree(whole(formula.tree())).characters());
        long read;
        try {
            read = reader.get().valueOf(text.bytes(), text.length());
        } catch (UnreadableException unreadable) {
            throw new Misprint("cannot be read back (" + unreadable.getMessage() + ")");
        }
        if (read != formula.meaning().at(reader.get().point())) {
            throw new Misprint("differs from the value that was computed");
        }
        return text.toString();
    }

    /** Words or a name that head a formula. */
    public String label(String text) {
        return text + ": ";
    }

    /** Words between formulas. */
    protected String words(String words) {
        return " " + words + " ";
    }

    /** What is written for a tree that is a formula by itself. */
    protected Tree whole(Tree formula) {
        return formula;
    }

    /** The last change to a formula's characters, such as breaking its lines. They are read back after it. */
    protected Characters finished(Characters formula) {
        return formula;
    }

    /** What a name that was written stands for. */
    protected Reader.Word word(String written) {
        return new Reader.Word(written, true);
    }

    protected String number(BigInteger natural) {
        return natural.bitLength() < Long.SIZE ? Long.toString(natural.longValue()) : natural.toString();
    }

    protected String name(String name) {
        return name;
    }

    protected String function(String name) {
        return name(name);
    }

    protected String times() {
        return "*";
    }

    /** Between an operator and what it acts on. */
    protected String application() {
        return " @ ";
    }

    protected String remainder() {
        return "O";
    }

    protected String sign(Comparison comparison) {
        return comparison.sign;
    }

    /** Whether a coefficient can hold q^n. If not, that gets a name of its own. */
    protected boolean hasPowersInCoefficients() {
        return true;
    }

    /** The most terms that signs may join. {@link #sum} must write a longer sum in another way. */
    protected int longestChain() {
        return Integer.MAX_VALUE;
    }

    /** The function's name is spelled already. */
    protected Spelling applied(String function, List<Tree> arguments) {
        return new Spelling(
                Level.ATOM,
                out -> out.text(function)
                        .text("(")
                        .list(arguments, ", ", Level.JUNCTION)
                        .text(")"));
    }

    protected Spelling special(Tree.Special special) {
        return applied(function(special.function().word()), special.arguments());
    }

    protected Spelling summation(Tree.Summation sum) {
        return applied(
                function(Builtin.SUM.word()),
                List.of(
                        sum.summand(),
                        new Tree.Name(sum.variable()),
                        sum.from().value(),
                        sum.to().value()));
    }

    protected Spelling derivative(Tree.Derivative derivative) {
        return differentiated(new Tree.Name(derivative.function()), derivative.along());
    }

    protected Spelling derivativeOf(Tree.DerivativeOf derivative) {
        return differentiated(derivative.formula(), List.of(new Tree.Name(derivative.variable())));
    }

    protected final Spelling differentiated(Tree formula, List<Tree> along) {
        return along.isEmpty() ? formula.in(this) : applied(differentiation(), joined(List.of(formula), along));
    }

    protected String differentiation() {
        return "diff";
    }

    protected Spelling sum(List<Tree.Summand> summands) {
        return new Spelling(Level.TERMS, out -> summands.forEach(out::summand));
    }

    protected Spelling product(List<Tree> factors) {
        return new Spelling(Level.PRODUCT, out -> out.list(factors, times(), Level.PRODUCT));
    }

    protected Spelling quotient(Tree above, Tree below) {
        return new Spelling(
                Level.PRODUCT, out -> out.tree(above, Level.PRODUCT).text("/").tree(below, Level.POWER));
    }

    /** The coefficient stands in front, unless there is a bar that the whole can share. */
    protected Tree multiple(Tree.Multiple term) {
        if (!term.divisors().isEmpty()) {
            return new Tree.Quotient(
                    new Tree.Product(joined(term.above(), term.factors())),
                    new Tree.Product(joined(term.below(), term.divisors())));
        }
        List<Tree> coefficient = term.below().isEmpty()
                ? term.above()
                : List.of(new Tree.Quotient(new Tree.Product(term.above()), new Tree.Product(term.below())));
        return new Tree.Product(joined(coefficient, term.factors()));
    }

    protected Spelling power(Tree base, Tree exponent) {
        boolean isNegativeInteger = exponent instanceof Tree.Sum sum
                && sum.summands().size() == 1
                && sum.summands().get(0).tree() instanceof Tree.Natural;
        return raised(base, "^", exponent, isNegativeInteger);
    }

    /** An exponent that is more than a number or a name gets brackets, unless it is to stay bare. */
    protected final Spelling raised(Tree base, String sign, Tree exponent, boolean isBare) {
        return new Spelling(Level.POWER, out -> {
            String text = out.apart(exponent, Level.JUNCTION);
            boolean isWord =
                    text.chars().allMatch(each -> each == '_' || each > 127 || Character.isLetterOrDigit(each));
            out.tree(base, Level.ATOM).text(sign).text(isBare || isWord ? text : "(" + text + ")");
        });
    }

    protected Spelling relation(Tree.Relation relation) {
        return new Spelling(Level.RELATION, out -> {
            out.tree(relation.sides().get(0), Level.SUM);
            for (int i = 0; i < relation.comparisons().size(); i++) {
                out.text(" " + sign(relation.comparisons().get(i)) + " ")
                        .tree(relation.sides().get(i + 1), Level.SUM);
            }
        });
    }

    protected Spelling junction(Tree.Junction junction) {
        return new Spelling(
                Level.JUNCTION,
                out -> out.list(junction.statements(), words(junction.isAll() ? "and" : "or"), Level.RELATION));
    }

    protected static List<Tree> joined(List<Tree> first, List<Tree> second) {
        List<Tree> all = new ArrayList<>(first.size() + second.size());
        all.addAll(first);
        all.addAll(second);
        return all;
    }
}

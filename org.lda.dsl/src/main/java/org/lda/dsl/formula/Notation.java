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
import org.lda.engine.algebra.Role;

/**
 * Decides how each kind of tree is written. This class writes LDA's own syntax, so that results are valid input again;
 * subclasses override what differs in LaTeX or in another program.
 */
public class Notation {
    public static final Notation TEXT = new Notation(Dialect.LDA);

    private final Supplier<Reader> reader;

    /** Takes the dialect of the program that will read the text, in which the text is then read back. */
    protected Notation(Dialect dialect) {
        reader = Suppliers.memoize(() -> new Reader(dialect, this::word));
    }

    /** Writes a phrase, and throws {@link Misprint} unless the text of each formula in it reads back as its meaning. */
    public final String write(Phrase phrase) {
        return written(phrase).strip();
    }

    /** Each row is written when it is asked for, so a large table is never held as text. */
    public final List<String> write(List<? extends Phrase> rows) {
        return Rows.of(rows.size(), row -> write(rows.get(row)));
    }

    private String written(Phrase phrase) {
        if (phrase instanceof Formula formula) {
            return formula.tree() instanceof CachedTree repeated
                    ? repeated.alone(this, () -> checked(formula))
                    : checked(formula);
        } else if (phrase instanceof Phrase.Parts parts) {
            return parts.parts().stream().map(this::written).collect(Collectors.joining());
        }
        return phrase instanceof Phrase.Words words ? words(words.words()) : ((Phrase.Punctuation) phrase).signs();
    }

    private String checked(Formula formula) {
        Utf8Buffer text =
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

    /** Writes the words or the name that stand in front of a formula. */
    public String label(String text) {
        return text + ": ";
    }

    /** Writes the words that stand between two formulas. */
    protected String words(String words) {
        return " " + words + " ";
    }

    /** Lets a notation change a tree that is a whole formula, and not a part of one, before it is written. */
    protected Tree whole(Tree formula) {
        return formula;
    }

    /** Lets a notation make a last change to the text, such as breaking its lines. The text is read back after this. */
    protected Utf8Buffer finished(Utf8Buffer formula) {
        return formula;
    }

    /** Translates a name in the written text back to what it stands for, for reading back. */
    protected Reader.Word word(String written) {
        return new Reader.Word(written, true);
    }

    protected String number(BigInteger natural) {
        return natural.bitLength() < Long.SIZE ? Long.toString(natural.longValue()) : natural.toString();
    }

    protected String name(String name) {
        return name;
    }

    /** Only a notation without {@linkplain #hasPowersInCoefficients powers in coefficients} is asked for this. */
    protected String nameOf(Role.Power power) {
        return name(power.label());
    }

    protected String function(String name) {
        return name(name);
    }

    protected String times() {
        return "*";
    }

    /** Returns the sign between an operator and what it acts on. */
    protected String application() {
        return " @ ";
    }

    protected String remainder() {
        return "O";
    }

    protected String sign(Comparison comparison) {
        return comparison.sign;
    }

    /** Tells whether a coefficient can hold q^n. If it cannot, q^n gets a name of its own. */
    protected boolean hasPowersInCoefficients() {
        return true;
    }

    /** Returns the most terms that may be chained by + and -. {@link #sum} must write a longer sum in another way. */
    protected int longestChain() {
        return Integer.MAX_VALUE;
    }

    /** Writes a function with its arguments. The function's name must already be in this notation. */
    protected Spelling applied(String function, List<Tree> arguments) {
        return new Spelling(
                Precedence.ATOM,
                out -> out.text(function)
                        .text("(")
                        .list(arguments, ", ", Precedence.JUNCTION)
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
        return new Spelling(Precedence.TERMS, out -> summands.forEach(out::summand));
    }

    protected Spelling product(List<Tree> factors) {
        return new Spelling(Precedence.PRODUCT, out -> out.list(factors, times(), Precedence.PRODUCT));
    }

    protected Spelling quotient(Tree above, Tree below) {
        return new Spelling(
                Precedence.PRODUCT,
                out -> out.tree(above, Precedence.PRODUCT).text("/").tree(below, Precedence.POWER));
    }

    /**
     * Puts the coefficient in front of the factors, unless there are divisors, with which it shares one fraction bar.
     */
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

    /** Writes a power. An exponent that is more than a number or a name gets brackets, unless {@code isBare} is set. */
    protected final Spelling raised(Tree base, String sign, Tree exponent, boolean isBare) {
        return new Spelling(Precedence.POWER, out -> {
            String text = out.apart(exponent, Precedence.JUNCTION);
            boolean isWord =
                    text.chars().allMatch(each -> each == '_' || each > 127 || Character.isLetterOrDigit(each));
            out.tree(base, Precedence.ATOM).text(sign).text(isBare || isWord ? text : "(" + text + ")");
        });
    }

    protected Spelling relation(Tree.Relation relation) {
        return new Spelling(Precedence.RELATION, out -> {
            out.tree(relation.sides().get(0), Precedence.SUM);
            for (int i = 0; i < relation.comparisons().size(); i++) {
                out.text(" " + sign(relation.comparisons().get(i)) + " ")
                        .tree(relation.sides().get(i + 1), Precedence.SUM);
            }
        });
    }

    protected Spelling junction(Tree.Junction junction) {
        return new Spelling(
                Precedence.JUNCTION,
                out -> out.list(junction.statements(), words(junction.isAll() ? "and" : "or"), Precedence.RELATION));
    }

    protected static List<Tree> joined(List<Tree> first, List<Tree> second) {
        List<Tree> all = new ArrayList<>(first.size() + second.size());
        all.addAll(first);
        all.addAll(second);
        return all;
    }
}

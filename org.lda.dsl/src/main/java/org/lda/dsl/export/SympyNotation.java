package org.lda.dsl.export;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import org.lda.dsl.formula.Comparison;
import org.lda.dsl.formula.Precedence;
import org.lda.dsl.formula.Spelling;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.readback.Dialect;

/** Formulas for SymPy. Python computes with its own integers until it meets one of SymPy's objects, and would round. */
final class SympyNotation extends ProgramNotation {
    /** Python compiles a chain of signs by recursion. */
    private static final int LONGEST_CHAIN = 100;

    /** Python limits the digits of a decimal number, to 640 at the least, and those of a hexadecimal one not at all. */
    private static final int MOST_DECIMAL_DIGITS = 640;

    /** Every name has a letter that does not follow a digit, and no number has one. */
    private static final Pattern NAME = Pattern.compile("\\b[A-Za-z]");

    SympyNotation(Names names) {
        super(Dialect.SYMPY, names);
    }

    @Override
    protected Tree whole(Tree formula) {
        return new Spelling(Precedence.ATOM, out -> out.text(exact(out.apart(formula, Precedence.JUNCTION))));
    }

    @Override
    protected String number(BigInteger natural) {
        String decimal = super.number(natural);
        return decimal.length() > MOST_DECIMAL_DIGITS ? "0x" + natural.toString(16) : decimal;
    }

    @Override
    protected int longestChain() {
        return LONGEST_CHAIN;
    }

    @Override
    protected Spelling sum(List<Tree.Summand> summands) {
        return summands.size() <= LONGEST_CHAIN
                ? super.sum(summands)
                : applied(
                        "sympy.Add",
                        summands.stream()
                                .<Tree>map(summand -> new Tree.Sum(List.of(summand)))
                                .toList());
    }

    @Override
    protected Spelling product(List<Tree> factors) {
        return factors.size() <= LONGEST_CHAIN ? super.product(factors) : applied("sympy.Mul", factors);
    }

    @Override
    protected Spelling quotient(Tree above, Tree below) {
        return super.quotient(
                new Spelling(Precedence.PRODUCT, out -> out.text(exact(out.apart(above, Precedence.PRODUCT)))), below);
    }

    @Override
    protected Spelling power(Tree base, Tree exponent) {
        return new Spelling(Precedence.POWER, out -> {
            String power = out.apart(exponent, Precedence.JUNCTION);
            boolean mayRound = isPythonInteger(power) && power.contains("-");
            Tree safe = mayRound ? Spelling.atom(exact(out.apart(base, Precedence.ATOM))) : base;
            out.tree(raised(safe, "**", exponent, false));
        });
    }

    private static String exact(String text) {
        return isPythonInteger(text) ? "sympy.Integer(" + text + ")" : text;
    }

    private static boolean isPythonInteger(String text) {
        return !NAME.matcher(text).find();
    }

    /** SymPy has no q-functions, so these stay undefined. */
    @Override
    protected Spelling special(Tree.Special special) {
        return switch (special.function()) {
            case POCHHAMMER -> applied("sympy.rf", special.arguments());
            case BINOMIAL, FACTORIAL -> applied("sympy." + special.function().word(), special.arguments());
            default -> super.special(special);
        };
    }

    @Override
    protected Spelling summation(Tree.Summation sum) {
        return applied(
                "sympy.Sum",
                List.of(sum.summand(), enclosed("(", range(sum, "sympy.ceiling", "sympy.floor", "sympy.Max"), ")")));
    }

    @Override
    Spelling compared(Tree left, Comparison comparison, Tree right) {
        return applied(logical(comparison.function), List.of(left, right));
    }

    @Override
    String logical(String function) {
        return "sympy." + function;
    }

    @Override
    protected String differentiation() {
        return "sympy.Derivative";
    }
}

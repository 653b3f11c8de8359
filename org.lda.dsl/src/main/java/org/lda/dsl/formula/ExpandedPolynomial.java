package org.lda.dsl.formula;

import java.util.stream.IntStream;
import org.lda.dsl.lda.Product;
import org.lda.dsl.lda.Sum;
import org.lda.engine.factoring.SparsePolynomial;

/**
 * A polynomial that is multiplied out. Its terms make up most of a table, so they are written straight from the
 * engine's compact form.
 *
 * @param variables may be more than the polynomial has, since an {@code at} clause can add names that the reduced
 *     integrals do not hold
 */
public record ExpandedPolynomial(Variables variables, SparsePolynomial polynomial) implements Tree {
    /** Longer numbers are left to BigInteger, since converting them to decimal by long division is too slow. */
    private static final int MOST_DIGITS = 600;

    @Override
    public Spelling in(Notation notation) {
        boolean isPlain = polynomial.size() > 1
                && polynomial.size() <= notation.longestChain()
                && polynomial.mostDigits() <= MOST_DIGITS
                && !variables.holdsPowers();
        return isPlain
                ? new Spelling(Precedence.TERMS, this::writeTerms)
                : asSum(notation).in(notation);
    }

    private Tree asSum(Notation notation) {
        return new Sum(IntStream.range(0, polynomial.size())
                .mapToObj(term -> new Summand(
                        polynomial.isNegative(term),
                        new Product(Tree.withNumber(
                                polynomial.coefficient(term).abs(),
                                variables.factors(
                                        variable -> variable < polynomial.variables()
                                                ? polynomial.exponent(term, variable)
                                                : 0,
                                        notation.hasPowersInCoefficients())))))
                .toList());
    }

    /** Writes the same text as {@link #asSum} would, without creating an object for each term. */
    private void writeTerms(TreeWriter out) {
        byte[] digits = new byte[polynomial.mostDigits()];
        int[] scratch = new int[digits.length / 8];
        int[] exponents = polynomial.allExponents();
        for (int term = 0, next = 0; term < polynomial.size(); term++) {
            out.sign(polynomial.isNegative(term));
            int first = polynomial.writeMagnitude(term, digits, scratch);
            boolean isEmpty = first == digits.length - 1 && digits[first] == '1';
            if (!isEmpty) {
                out.characters().append(digits, first, digits.length);
            }
            for (int variable = 0; variable < polynomial.variables(); variable++) {
                int exponent = exponents[next++];
                if (exponent > 0) {
                    out.factor(variables.power(variable, exponent), isEmpty);
                    isEmpty = false;
                }
            }
            if (isEmpty) {
                out.characters().append('1');
            }
        }
    }
}

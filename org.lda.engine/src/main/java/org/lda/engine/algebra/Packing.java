package org.lda.engine.algebra;

/**
 * The layout of a vector of exponents in one {@code long}, first variable highest, so that comparing words is lex and
 * adding them multiplies. The top bit of each field stays clear; a set one reveals an overflow or a borrow.
 */
record Packing(int variables, int bits, long guards) {
    static Packing of(int variables) {
        int bits = Math.min(Integer.SIZE - 1, Long.SIZE / variables);
        long guards = 0;
        for (int field = 1; bits > 0 && field <= variables; field++) {
            guards |= 1L << (field * bits - 1);
        }
        return new Packing(variables, bits, guards);
    }

    /** Negative if an exponent does not fit. */
    long word(int[] exponents) {
        long word = 0;
        for (int variable = 0; variable < variables; variable++) {
            if (exponents[variable] > 0 && (bits == 0 || exponents[variable] >= 1 << (bits - 1))) {
                return -1;
            }
            word += exponents[variable] * unit(variable);
        }
        return word;
    }

    long unit(int variable) {
        return 1L << offset(variable);
    }

    long field(int variable) {
        return ((1L << bits) - 1) << offset(variable);
    }

    int exponent(long word, int variable) {
        return (int) ((word >>> offset(variable)) & ((1L << bits) - 1));
    }

    int[] exponents(long word) {
        int[] exponents = new int[variables];
        for (int variable = 0; variable < variables; variable++) {
            exponents[variable] = exponent(word, variable);
        }
        return exponents;
    }

    boolean isValid(long word) {
        return (word & guards) == 0;
    }

    boolean divides(long word, long multiple) {
        return multiple >= word && isValid(multiple - word);
    }

    private int offset(int variable) {
        return (variables - 1 - variable) * bits;
    }
}

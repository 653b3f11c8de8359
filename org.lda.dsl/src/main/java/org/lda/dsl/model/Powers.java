package org.lda.dsl.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.lda.dsl.lda.Call;

/**
 * Reads the arguments of an integral, such as (1, -2, 0), as one token. A table has some 10^5 of them, and as
 * expressions each would cost the parser ten nodes.
 */
public final class Powers {
    private static final int MOST_DIGITS = 4;

    private Powers() {}

    /** Returns the length of such a token at the start of the characters, or 0 if there is none. */
    public static int length(IntUnaryOperator characters) {
        int at = 0;
        for (int count = 0; characters.applyAsInt(at) == (count == 0 ? '(' : ','); count++) {
            at += characters.applyAsInt(at + 1) == ' ' && count > 0 ? 2 : 1;
            at += characters.applyAsInt(at) == '-' ? 1 : 0;
            int start = at;
            while (characters.applyAsInt(at) >= '0' && characters.applyAsInt(at) <= '9') {
                at++;
            }
            if (at == start || at - start > MOST_DIGITS) {
                return 0;
            }
            if (characters.applyAsInt(at) == ')' && count > 0) {
                return at + 1;
            }
        }
        return 0;
    }

    /** Returns the integers of a call whose arguments are such a token. */
    public static int[] of(Call call) {
        String token = call.getPowers();
        int[] powers = new int[token.length() / 2];
        int count = 0;
        for (int start = 1, end = 1; end < token.length(); end++) {
            if (token.charAt(end) == ',' || token.charAt(end) == ')') {
                powers[count++] = Integer.parseInt(token, token.charAt(start) == ' ' ? start + 1 : start, end, 10);
                start = end + 1;
            }
        }
        return Arrays.copyOf(powers, count);
    }

    /** Counts a call's arguments, whether they are one token or expressions. */
    public static int count(Call call) {
        return call.getPowers() == null ? call.getArguments().size() : of(call).length;
    }
}

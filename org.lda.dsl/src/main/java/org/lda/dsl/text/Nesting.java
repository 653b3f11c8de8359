package org.lda.dsl.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds expressions that would overflow the parser's stack, before it runs. Brackets nest, and so do the operators that
 * group to the right: ^, @ and leading signs.
 */
public final class Nesting {
    public static final int LIMIT = 200;

    private static final Pattern TOKEN =
            Pattern.compile(Comments.PATTERN + "|\\*\\*|[\\p{L}\\p{N}_.]+|[^\\s\\p{Z}\\p{Cf}\\u0085]");

    /** For each open bracket, this holds the three counts below as they were before it. */
    private final Deque<int[]> enclosing = new ArrayDeque<>();

    private int outer;
    private int applications;
    private int chain;
    private boolean afterOperand;

    private Nesting() {}

    /** Finds the first token that is nested too deeply. */
    public static Optional<Range> excess(String text) {
        Nesting nesting = new Nesting();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (!text.startsWith("//", token.start()) && !text.startsWith("/*", token.start())) {
                nesting.read(token.group());
            }
            if (nesting.outer + nesting.applications + nesting.chain > LIMIT) {
                return Optional.of(new Range(token.start(), token.end()));
            }
        }
        return Optional.empty();
    }

    private void read(String token) {
        boolean wasAfterOperand = afterOperand;
        afterOperand = false;
        switch (Signs.isAdditive(token) ? "+" : Signs.isMultiplicative(token) ? "*" : token) {
            case "(", "[" -> {
                enclosing.push(new int[] {outer, applications, chain});
                restore(new int[] {outer + applications + chain + 1, 0, 0});
            }
            case ")", "]" -> {
                restore(enclosing.isEmpty() ? new int[3] : enclosing.pop());
                afterOperand = true;
            }
            case "^", "**" -> chain++;
            case "@" -> restore(new int[] {outer, applications + 1, 0});
            case "*" -> chain = 0;
            case "+" -> restore(wasAfterOperand ? new int[] {outer, 0, 0} : new int[] {outer, applications, chain + 1});
            case ",", "=", ";" -> restore(new int[] {outer, 0, 0});
            default -> afterOperand = true;
        }
    }

    private void restore(int[] counts) {
        outer = counts[0];
        applications = counts[1];
        chain = counts[2];
    }
}

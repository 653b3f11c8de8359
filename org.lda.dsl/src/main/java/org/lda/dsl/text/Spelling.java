package org.lda.dsl.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Guesses which name was meant. */
public final class Spelling {
    private static final int MOST_GUESSES = 3;

    private Spelling() {}

    /**
     * Returns the known names that are close to the typed one, the closest first. A name of up to four letters may
     * differ by one edit, and a longer one by two. Case is ignored.
     */
    public static List<String> nearest(String typed, List<String> known) {
        return known.stream()
                .filter(name -> editDistance(typed, name) <= (typed.length() > 4 ? 2 : 1))
                .sorted(Comparator.comparingInt((String name) -> editDistance(typed, name))
                        .thenComparing(name -> name.charAt(0) != typed.charAt(0)))
                .limit(MOST_GUESSES)
                .toList();
    }

    /** Counts the letters that must be added, left out, replaced or swapped with a neighbour. */
    private static int editDistance(String typed, String name) {
        String a = typed.toLowerCase(Locale.ROOT);
        String b = name.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}

package org.lda.tests.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A file that uses every construct, with a few tokens deleted, repeated or replaced, or with its end cut off. */
public final class DamagedTexts {
    private static final String WHOLE = """
            ring R { indices x, y; operators X, Y; functions f, g; parameters a, b; shifts both; sources c; steps b, b; }
            ranking K in R = (f) over (g), degrevlex (x) over (y);
            ranking L = position over term, lex;
            system P in R ranked by K {
                e: (X^2 - a*Y) @ f(x, y) = -g[x+1, y-1]/(b + 0.5); // comment
                vanish g(x+i, y+2*j) for all i, j;
            }
            system C extends P ranked by L { set a = b^2; g(x, y+1) - g(x, y); prefer f(x, y); }
            family F { loops k; externals p; parameters s; kinematics p^2 = s; propagators k^2 - s; numerators k*p; prefer F(2, 0); symmetries off; }
            system G extends F { set s = 1; } reduce d*F(1, -1) by F; sectors of F; identities of F; masters of G;
            pde D in R { diff(f, x, 2) = a*g + c(x, y); } system N in R { f(x+1, y) = x; vanish X^j @ f(x, y) for all j; bound 3; }
            consistency of N with D; limit of N; eliminate f from N centred; hilbert series of N; expand X @ f(x, y) in N;
            janet basis of P; masters of C; relations of C; reduce f(x+1, y), x*g(x, y) by C;
            """;
    private static final List<String> TOKENS = Pattern.compile("\\w+|\\S|\n")
            .matcher(WHOLE)
            .results()
            .map(MatchResult::group)
            .toList();

    private DamagedTexts() {}

    public static String from(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<String> tokens = new ArrayList<>(TOKENS);
        for (int edits = 1 + random.nextInt(2); edits > 0 && tokens.size() > 1; edits--) {
            int place = random.nextInt(tokens.size());
            String other = TOKENS.get(random.nextInt(TOKENS.size()));
            switch (random.nextInt(8)) {
                case 0 -> tokens.subList(place + 1, tokens.size()).clear();
                case 1, 2 -> tokens.remove(place);
                case 3 -> tokens.add(place, other);
                default -> tokens.set(place, sameKind(tokens.get(place), random));
            }
        }
        return String.join(" ", tokens).replace("/ /", "//").replace("0 . 5", "0.5");
    }

    /** A name for a name keeps the syntax whole, so that the later stages get their share. */
    private static String sameKind(String token, Random random) {
        List<String> alike = TOKENS.stream()
                .filter(other -> other.matches("\\w") == token.matches("\\w"))
                .toList();
        return alike.get(random.nextInt(alike.size()));
    }
}

package org.lda.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.engine.algebra.LinearSystem;
import org.lda.tests.support.Lda;

class RankingTest {
    /** Each list descends; "g102" is g(x+1, y, z+2). The orders are worked out by hand from the definitions. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        term over position, degrevlex            | h003 f200 f110 f020 f101 g101 f011 f002 f100 g100 h100 f010
        lex                                      | f200 g110 f101 f100 h100 f030 f011 f004
        position over term, degrevlex            | f020 f101 f000 g200 g001 h300
        position over term, lex                  | f100 f020 f000 g101 g020 h300
        (f, g) over (h)                          | g200 f010 g010 f000 g000 h500 h000
        (h) over (g, f), lex                     | h100 h020 h000 g100 f100 g050 f050
        degrevlex (x) over (y, z)                | f200 f103 f120 f111 f100 f050 f004
        position over term, degrevlex (z, y) over (x) | f002 f011 f020 f501 f001 f910 f900 g009
        """)
    void ordersMonomials(String ranking, String descending) {
        String sum = descending.replace(" ", " + ").replaceAll("(\\d)(\\d)(\\d)", "(x+$1, y+$2, z+$3)");
        LinearSystem system = Lda.system("ring R { indices x, y, z; functions f, g, h; } ranking K in R = " + ranking
                + "; system S in R ranked by K { " + sum + "; }");
        var sorted = system.equations().get(0).monomials(system.ranking()).stream()
                .map(m -> "fgh".charAt(m.function()) + m.shift().toString().replaceAll("\\D", ""));
        assertEquals(descending, String.join(" ", sorted.toList()));
    }
}

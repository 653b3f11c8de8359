package org.lda.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.ide.navigation.Hovers;
import org.lda.dsl.ide.navigation.Keywords;
import org.lda.dsl.source.Tokens;
import org.lda.tests.support.Marked;

class HoversTest {
    private static final String START =
            "ring R { indices x, y; operators X, Y; functions f; parameters set; } system P in R { f(x, y); }";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        reduce |f(x, y) by P;                     # Written f(x, y).
        reduce f(x, |y) by P;                     # Argument 2 of every function.
        reduce |Y @ f(x, y) by P;                 # It takes y to y+1
        system C extends P { |set set = 1/2; }    # Gives a parameter a value
        system C extends P { set |set = 1/2; }    # Here it is set to 1/2.
        system |C extends P { f(x+1, y); }        # Equations: 2.
        ring Q { |indices n; }                    # The variables that a shift steps
        """)
    void explains(String text, String words) {
        Marked marked = Marked.of(START + text);
        String hover = Hovers.at(marked.file(), marked.caret()).orElseThrow();
        assertTrue(hover.contains(words), hover);
    }

    @Test
    void everyKeywordHasAnExplanation() {
        assertEquals(
                List.of(),
                Tokens.keywords().stream()
                        .filter(word -> Keywords.explanation(word).isEmpty())
                        .toList());
    }
}

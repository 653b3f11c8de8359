package org.lda.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.ResultBook;
import org.lda.dsl.ide.results.RunPlan;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.source.SourceFile;
import org.lda.tests.support.Lda;

class ResultBookTest {
    private static final String TEXT = """
            ring R { indices k, n; functions f; parameters a; }
            ranking K = degrevlex;
            system P in R ranked by K { f(k+1, n) = a*f(k, n+2); f(k, n+3) = 0; }
            system C extends P { set a = 2; vanish f(k, n); }
            basis of P; basis of C; reduce f(k+1, n) by C;
            """;

    private final ResultBook book = new ResultBook();

    @BeforeEach
    void runTheFile() {
        SourceFile file = SourceFile.of(TEXT);
        RunPlan.wholeFile(file).queries().values().forEach(query -> book.finish(query, Result.of(Lda.outcome(query))));
        book.show(file);
    }

    /** The states are those of P, C and the three commands: Current or Stale. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        = a*f(k, n+2)    # - /* moved */ f(k, 2+n)*a # CCCCC
        a = 2            # a = 3                     # CSCSS
        vanish f(k, n)   # vanish f(k, n+1)          # CSCCS
        reduce f(k+1, n) # reduce f(k+2, n)          # CCCCS
        = degrevlex      # = lex                     # SSSSS
        indices k, n     # indices n, k              # SSSSS
        parameters a;    # parameters a; shifts both; # SSSSS
        set a = 2;       # set a = 2; $              # CSCSS
        n+3) = 0;        # n+3) = 0; f(k,  ;         # SSSSS
        """)
    void anEditMarksWhatItAffectsAndUndoingItRestoresAll(String old, String replacement, String states) {
        assertEquals(states, states(TEXT.replace(old, replacement)));
        assertEquals("CCCCC", states(TEXT));
    }

    private String states(String text) {
        List<Shown> shown = book.show(SourceFile.of(text));
        return String.join(
                "",
                shown.stream().map(each -> each.state().name().substring(0, 1)).toList());
    }
}

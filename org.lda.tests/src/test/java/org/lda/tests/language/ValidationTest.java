package org.lda.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;

/** In each text, «» mark the place of the only error, or of the only warning. */
class ValidationTest {
    private static final String RING = "ring R { indices x, y; operators X, Y; functions f, g; parameters a, b; }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        «c»*f(x, y);                 | unknown-name   | Unknown name 'c': ring R does not declare it.
        «h»(x, y);                   | unknown-name   | Unknown function 'h'
        «f(x)»;                      | argument-count | takes 2 arguments, as in f(x, y), not 1.
        «f()»;                       | argument-count | not 0.
        2*«f»;                       | argument-count | needs its arguments: f(x, y).
        f(«y+1», x);                 | argument       | The order of the arguments is f(x, y).
        f(«2*x», y);                 | argument       | Argument 1 of f must be x plus an integer or a fraction, not 2*x.
        f(x, «y+a/2»);               | argument       | must be y plus an integer
        f(«x+a», y); set a = 1;      | argument       | must be x plus an integer
        f(«x*x», y);                 | argument       | must be x plus an integer
        f(«g(x, y)», y);             | argument       | must be x plus an integer
        f(x, y)/«0»;                 | division       | Division by zero.
        f(x, y)*«(a - a)»^-2;        | division       | (a - a) is 0.
        f(x, y)/«a»; set a = 0;      | division       | a is 0.
        set a = 1/«g(x, y)»;         | division       | Division by a function
        1/«(X - 1)» @ f(x, y);       | division       | sum of operators
        2^«(1/2)»*f(x, y);           | exponent       | must be an integer
        a^«0.5»*f(x, y);             | exponent       | must be an integer
        «a»(x + 1)*f(x, y);          | misplaced      | 'a' is a parameter, not a function. For a product, write a*(...).
        «X*f(x, y)»;                 | misplaced      | Apply it with @
        «X - 1» = 0;                 | misplaced      | not applied
        «f(x, y)» @ X;               | misplaced      | on the left of @
        «prefer f(x, y);»            | misplaced      | needs a ring with 'shifts both'
        set «x» = 1;                 | misplaced      | 'x' is an index
        set a = «x + 1»;             | misplaced      | cannot depend on the index x
        «set a = b;» set b = a + 1;  | cycle          | depends on 'a' itself
        set a = 1; set «a» = 2;      | duplicate      | already set on line 2
        e: f(x, y); «e»: g(x, y);    | duplicate      | label 'e' is already used
        vanish f(x, y+a) for all «a»; | duplicate     | already declared, as a parameter
        vanish f(x, y+«j»);          | unknown-name   | 'j'
        vanish f(x, «y+i+j») for all i, j; | argument | at most one
        vanish f(x, «y+j^2») for all j; | argument    | at most one
        f(«x+1000001», y);           | limit          | limit of 1000000 steps
        «(a + b + x)^100000»*f(x, y); | limit         | limit
        «(a^99999)^99999»*f(x, y);   | limit          | degree is beyond the limit of 1000000000
        «1e99999999999»*f(x, y);     | limit          | limit
        2 «a»*f(x, y);               | syntax         | an operator such as * is missing
        f(x, y) + «;»                | syntax         | Unexpected ';'
        f(x, y)*a«°»;                | syntax         | U+00B0
        """)
    void refusesInASystem(String members, String code, String message) {
        assertOnly(true, RING + "system S in R { " + members + " } basis of S;", code, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        system S in «Q» { u(n); } basis of S;                         | unknown-name  | Unknown ring 'Q'
        system S in R ranked by «K» {}                                | unknown-name  | Unknown ranking 'K'
        system S in R {} system «S» in R {}                           | duplicate     | already declared on line 2
        system S extends «S» {}                                       | cycle         | extends itself
        system P in R { f(x, y)/a; } system S extends P { «set a = 0;» } | division   | With the settings of S, line 2 fails.
        system S in R { f(x, y)*g(x, y); } «masters of S;»            | nonlinear     | line 2 is nonlinear. It takes a standard basis
        system S in R {} reduce «f(x-1, y)» by S;                     | backward-shift | f(x-1, y) steps backwards
        ring «Q» { functions u; }                                     | ring          | needs its indices
        ring Q { indices n; functions «n»; }                          | duplicate     | as an index
        ring Q { indices n; functions u; «indices» m; }               | duplicate     | one clause
        ring Q { indices n; functions u; «operators N, M;» }          | ring          | one operator for each index
        ranking «K» = (f) over (g);                                   | ranking       | must name its ring
        ranking K in R = «(f)»;                                       | ranking       | lack g
        ranking K in R = (f, g) over «(f)»;                           | ranking       | listed twice
        ranking K in R = degrevlex «(x, f)» over (y);                 | ranking       | 'f' is a function
        ring Q { indices n; functions u; } ranking K in Q = lex; system S in R ranked by «K» {} | ranking | is for ring Q
        «bases» of S;                                                 | syntax        | expected a ring, a ranking, a system, a family
        «/* open»                                                     | syntax        | never closed
        """)
    void refusesInAFile(String statements, String code, String message) {
        assertOnly(true, RING + statements, code, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        parameters «a»;  | f(n); | basis of S;                  | unused           | never used
        «operators» N;   | f(n); | basis of S;                  | unused           | None of these operators
        /**/             | f(n); | ranking «K» = lex; basis of S; | unused         | ranked by K
        /**/             | f(n); | system «T» extends S {}      | unused           | No command uses system T
        /**/             | vanish f(n) for all «j»; | basis of S; | unused         | does not occur
        /**/             | «f(n) = f(n);» | basis of S;         | trivial-equation | 0 = 0
        /**/             | vanish «f(n-1)»; | basis of S;       | backward-shift   | matches no master
        operators N;     | N @ «f(n)/n»; | basis of S;          | ambiguous        | brackets
        """)
    void warns(String clauses, String members, String statements, String code, String message) {
        String text =
                "ring R { indices n; functions f; " + clauses + " } system S in R { " + members + " } " + statements;
        assertOnly(false, text, code, message);
    }

    @Test
    void aMissingSemicolonIsTracedToItsLine() {
        assertOnly(
                true,
                RING + "system S in R {\n f(x, y) = 0\n «g»(x, y);\n}",
                "syntax",
                "';' missing at the end of line 3");
    }

    @ParameterizedTest
    @CsvSource({"(, )", "-, ''", "1^, ''", "X @ , ''"})
    void nestingIsAcceptedUpToItsLimit(String before, String after) {
        assertEquals(List.of(), errorsAtDepth(195, before, after));
        assertEquals(List.of("limit"), errorsAtDepth(201, before, after));
        assertEquals(List.of("limit"), errorsAtDepth(100_000, before, after));
    }

    @Test
    void aLongFlatExpressionIsNotNested() {
        assertEquals(List.of(), errorsAtDepth(1000, "X @ -1^2*(b) - ", "*1^2"));
    }

    private static List<String> errorsAtDepth(int depth, String before, String after) {
        String text = RING + "system S in R { (" + before.repeat(depth) + "1" + after.repeat(depth) + ")*f(x, y); }";
        return SourceFile.of(text).diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::code)
                .toList();
    }

    private static void assertOnly(boolean isError, String marked, String code, String message) {
        String text = marked.replaceAll("[«»]", "");
        List<Diagnostic> found = SourceFile.of(text).diagnostics().stream()
                .filter(diagnostic -> diagnostic.isError() || !isError)
                .toList();
        assertEquals(1, found.size(), found::toString);
        Diagnostic only = found.get(0);
        StringBuilder actual = new StringBuilder(text)
                .insert(only.range().end(), '»')
                .insert(only.range().start(), '«');
        assertEquals(marked, actual.toString(), only::toString);
        assertEquals(List.of(isError, code), List.of(only.isError(), only.code()), only::toString);
        assertTrue(only.message().contains(message), only.message());
    }
}

package org.lda.tests.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.answers.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SoundPart;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Nesting;

/** Which commands of a file with errors may run. */
class SoundPartTest {
    private static final String RING = "ring R { indices n; functions f; parameters a; } ";
    private static final String GOOD = "system G in R { f(n+1) = a*f(n); } ";

    private static final String WHOLE = """
            ring R { indices x , y ; functions f , g ; parameters a ; }
            ranking K = position over term , lex ;
            system P in R ranked by K { f ( x + 1 , y ) = a * g ( x , y ) ; e : g ( x , y + 1 ) = f ( x , y ) ; bound 3 ; }
            system C extends P { set a = 2 ; vanish g ( x , y ) ; }
            family F { loops k ; externals p ; parameters s ; kinematics p ^ 2 = s ; propagators k ^ 2 - 1 , ( k + p ) ^ 2 ; sectors 1 ; }
            reduce F ( 2 , 0 ) by F at s = 3 ; masters of F ;
            system Q in R { f ( x , y + 2 ) = f ( x , y ) ; g ( x , y ) ; }
            basis of P ; masters of C ; reduce f ( x + 2 , y ) , g ( x , y ) by Q ; hilbert series of Q ;
            """;
    private static final Map<String, Query> MEANT = runnable(SourceFile.of(WHOLE));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            an error in a command           | reduce g(n) by G; masters of G;                                      | masters of G;
            an error in a system            | system S in R { g(n); } masters of S; masters of G;                  | masters of G;
            an error in a parent            | system S in R { f(n)/0; } system T extends S {} basis of T; basis of G; | basis of G;
            an error in a child             | system T extends G { f(n, n); } basis of T; basis of G;              | basis of G;
            a check that lowering ignores   | system S in R { e: f(n); e: f(n+1); } basis of S; basis of G;        | basis of G;
            an error in the other ring      | ring Q { indices n; indices m; functions f; } system S in Q {} basis of S; basis of G; | basis of G;
            an error in a ranking           | ranking K in Z = lex; system S in R ranked by K {} basis of S; basis of G; | basis of G;
            a name that is declared twice   | system G in R { f(n); } masters of G;                                |
            a broken second declaration     | system G in R { f(n; } masters of G;                                 |
            a misspelt second declaration   | masters of G; sytem G in R { f(n); }                                 |
            a broken command                | reduce f(n by G; masters of G;                                       | masters of G;
            a misspelt command              | maters of G; basis of G;                                             | basis of G;
            a broken system                 | system S in R { f(n+1) f(n); } masters of S; masters of G;           | masters of G;
            a semicolon behind a brace      | ; masters of G;                                                      | masters of G;
            a missing semicolon             | masters of G basis of G; relations of G;                             | relations of G;
            an equation behind the brace    | f(n+2) = 0; masters of G;                                            |
            a clause that swallows a command | set a = 2 masters of G; basis of G;                                 |
            two words that swallow a command | symmetries off masters of G; basis of G;                            |
            the same behind a semicolon     | ; f(n+2) = 0; masters of G;                                          |
            a brace too many                | masters of G; system S in R { f(n); } f(n+1); }                      |
            a brace too few                 | masters of G; system S in R { f(n); masters of S;                    | masters of G;
            the end of a command cut off    | masters of G; reduce f(n+1) by G; with certificate;                  | masters of G;
            a ring behind a broken system   | system R in R { f(n+; } closed form s(n) = f(n) in R; closed form s(n) = n in R; |
            signs in comments               | reduce f(n /* }; */ by G; /* ; { */ masters of G;                    | masters of G;
            """)
    void onlyWhatNoErrorCanAffectIsRun(String what, String text, @Nullable String expected) {
        SourceFile file = SourceFile.of(RING + GOOD + text);
        assertTrue(file.hasErrors(), what);
        assertEquals(
                Stream.ofNullable(expected).toList(), List.copyOf(runnable(file).keySet()), what);
    }

    @Test
    void everyBrokenStatementHasItsErrorAndNoEchoOfItIsShown() {
        SoundPart part = SourceFile.of(RING + GOOD + """

                        maters of G;
                        system S in R { f(n+1) f(n); }
                        masters of S;
                        reduce g(n) by G;
                        basis of G;
                        """).soundPart();
        assertEquals(
                List.of("2 syntax", "3 syntax", "5 unknown-name"),
                part.diagnostics().stream()
                        .map(error -> error.line() + " " + error.code())
                        .toList());
        assertEquals(3, part.obstacle(part.commands().get(0)).orElseThrow().line());
        assertEquals("At6x1", part.label(part.commands().get(2)));
    }

    @Test
    void aCommandThatIsBrokenOverSeveralLinesHoldsNothingElseBack() {
        assertEquals(
                List.of("masters of G;"),
                List.copyOf(runnable(SourceFile.of(RING + GOOD + "reduce\n\tf(n by G; masters of G;"))
                        .keySet()));
    }

    @Test
    void tooDeepAnExpressionCostsOnlyItsCommand() {
        String deep = "(".repeat(Nesting.LIMIT + 1) + "f(n)" + ")".repeat(Nesting.LIMIT + 1);
        assertEquals(
                List.of("masters of G;"),
                List.copyOf(runnable(SourceFile.of(RING + GOOD + "reduce " + deep + " by G; masters of G;"))
                        .keySet()));
    }

    /** The judge is the undamaged file. A command that has lost its own end asks another question, under another heading. */
    @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
    void aSyntaxErrorNeverChangesWhatACommandComputes(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<String> tokens = new ArrayList<>(List.of(WHOLE.split("\\s+", -1)));
        int place = random.nextInt(tokens.size());
        switch (random.nextInt(4)) {
            case 0 -> tokens.remove(place);
            case 1 -> tokens.add(place, List.of(";", "}", "{", "/*", "\"").get(random.nextInt(5)));
            case 2 -> tokens.add(place, tokens.get(random.nextInt(tokens.size())));
            default -> {
                int brace = Math.max(tokens.subList(0, place).lastIndexOf("}"), tokens.indexOf("}"));
                tokens.add(tokens.subList(0, brace - 1).lastIndexOf(";") + 1, tokens.remove(brace));
            }
        }
        SourceFile file = SourceFile.of(String.join(" ", tokens));
        if (file.hasSyntaxErrors()) {
            runnable(file).forEach((heading, query) -> {
                if (MEANT.containsKey(heading)) {
                    assertEquals(MEANT.get(heading), query, () -> heading + " in " + file.text());
                }
            });
        }
    }

    private static Map<String, Query> runnable(SourceFile file) {
        SoundPart part = file.soundPart();
        Map<String, Query> queries = new LinkedHashMap<>();
        for (Command command : part.commands()) {
            if (part.obstacle(command).isEmpty()) {
                queries.put(
                        Syntax.text(command),
                        part.file().program().query(command).orElseThrow());
            }
        }
        return queries;
    }
}

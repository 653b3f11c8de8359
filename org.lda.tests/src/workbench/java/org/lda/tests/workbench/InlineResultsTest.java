package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;
import static org.lda.tests.workbench.Screen.keys;
import static org.lda.tests.workbench.Screen.type;
import static org.lda.tests.workbench.Screen.ui;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lda.dsl.ui.inline.InlineResults;

class InlineResultsTest extends WorkbenchCase {
    private static final String TWO_SYSTEMS = RING + """
            system A in R { f(k+1, n) = a*f(k, n); f(k, n+1) = f(k, n); }
            system B in R { f(k+1, n) = 2*f(k, n); f(k, n+1) = f(k, n); }
            reduce f(k+2, n) by A;
            reduce f(k+2, n) by B;
            """;

    @Test
    void theToolbarRunsTheOneLoopExampleToThePapersResults() throws Exception {
        Editor editor = openExample("one-loop.lda");
        awaitEqual(List.of("f(k+2, n+1)", "f(k+2, n+1)"), () -> editor.marked(InlineResults.LEADING));
        Screen.clickTool("Run LDA File");
        await(editor::hints, hints -> !hints.isEmpty());
        editor.awaitRunsOver();
        String six = "6 masters: f(k, n),  f(k, n+1),  f(k+1, n),  f(k, n+2),  f(k+1, n+1),  f(k+2, n)";
        String three = "3 masters: f(k+1, n),  f(k+1, n+1),  f(k+2, n)";
        awaitEqual(
                List.of(
                        "system Ibp in Propagator { ⇒ " + six,
                        "system Massive extends Ibp { ⇒ " + three,
                        "system Massless extends Massive { ⇒ 1 master: f(k+1, n+1)",
                        "set m = 0; ⇒ line 14 leads with f(k+1, n+2)",
                        "janet basis of Ibp; ⇒ Janet basis with 4 elements (T): f(k, n+3) + …",
                        "masters of Ibp; ⇒ " + six,
                        "masters of Massive; ⇒ " + three,
                        "masters of Massless; ⇒ 1 master: f(k+1, n+1)",
                        "reduce f(k+2, n+3) by Massless; ⇒ [dropped f(k, n+2)] = (2*k + n - d)*(k + n - d + 2)*(k + n - d + 3)"
                                + "*(2*k + 2*n - d + 2)*(2*k + 2*n - d + 4)"
                                + "/(k*n*q^6*(n + 1)*(2*k - d + 2)*(2*n - d + 4))*f(k+1, n+1)",
                        "relations of Massless; ⇒ 2 vanishing patterns: f(k, n+j) for all j,  f(k+i, n) for all i"),
                () -> editor.hints().stream()
                        .map(hint ->
                                hint.replaceFirst("(?<=n\\+3\\) \\+ ).*…", "…").replace("(reused)", "(T)"))
                        .toList());
        assertEquals(
                List.of("f(k+1, n+1)", "f(k, n+2)", "f(k+1, n+1)", "f(k+2, n)", "f(k, n+2)"),
                ui(() -> editor.marked(InlineResults.MASTER)));
        editor.select("relations of |Massless");
        editor.select("reduce |f(k+2");
    }

    @Test
    void leadingTermsFollowTheTypingWithoutARun() throws Exception {
        Editor editor = open(RING + "system S in R {\n    f(k+1, n) = f(k, n+1);\n}\n");
        awaitEqual(List.of("f(k+1, n)"), () -> editor.marked(InlineResults.LEADING));
        editor.select("n+|1|)");
        type("2");
        awaitEqual(List.of("f(k, n+2)"), () -> editor.marked(InlineResults.LEADING));
        editor.select("f(k+1, n)| =");
        type(" + f(k, n+2)");
        awaitEqual(List.of("f(k+1, n) + f(k, n+2) = f(k, n+2); ⇒ leads with f(k+1, n)"), editor::hints);
    }

    @Test
    void anEditMakesOnlyItsOwnResultsStaleAndUndoRevivesThem() throws Exception {
        Editor editor = open(TWO_SYSTEMS);
        editor.run();
        List<String> current = List.of("1 master: f(k, n)", "1 master: f(k, n)", "= a^2*f(k, n)", "= 4*f(k, n)");
        awaitEqual(current, () -> labels(editor));
        editor.select("= |2|*f");
        type("3");
        awaitEqual(
                List.of(current.get(0), "stale: " + current.get(1), current.get(2), "stale: " + current.get(3)),
                () -> labels(editor));
        assertEquals(2, ui(() -> editor.marked(InlineResults.MASTER)).size());
        Screen.photograph("stale");
        keys("ctrl+z");
        awaitEqual(current, () -> labels(editor));
    }

    @Test
    void aKeyRunsOnlyTheCommandAtTheCursor() throws Exception {
        Editor editor = open(TWO_SYSTEMS);
        editor.select("by B;|");
        keys("ctrl+Return");
        awaitEqual(List.of("1 master: f(k, n)", "= 4*f(k, n)"), () -> labels(editor));
        assertEquals(TWO_SYSTEMS, ui(editor::text));
    }

    @Test
    void theContextMenuRunsAndAnUnchangedSystemIsNotComputedAgain() throws Exception {
        Editor editor = open(RING + "system S in R { f(k+1, n) = 77*f(k, n); }\nbasis of S;\n");
        Screen.click(editor.locate("basis |of"), 3);
        awaitEqual(true, () -> editor.widget().getMenu().isVisible());
        assertTrue(ui(() -> editor.widget().getMenu().getItem(0).getText()).startsWith("Run LDA File"));
        Screen.photograph("context-menu");
        keys("Down", "Return");
        await(
                () -> labels(editor),
                labels -> labels.contains("Janet-like basis with 1 element (T): f(k+1, n) - 77*f(k, n)"));
        editor.focus();
        keys("ctrl+End");
        type("janet basis of S;");
        keys("ctrl+Return");
        await(
                () -> labels(editor),
                labels -> labels.contains("Janet basis with 1 element (reused): f(k+1, n) - 77*f(k, n)"));
    }

    @Test
    void aFileWithAnErrorIsNotRun() throws Exception {
        Editor editor = open(RING + "system S in R { f(k+1, n) = b*f(k, n); }\nbasis of S;\n");
        keys("ctrl+F11");
        dismiss("Unknown name 'b'");
        assertEquals("b", ui(editor::selection));
        assertEquals(List.of(), ui(editor::hints));
    }

    private static List<String> labels(Editor editor) {
        return editor.hints().stream()
                .map(hint -> hint.replaceFirst(".* ⇒ ", ""))
                .toList();
    }
}

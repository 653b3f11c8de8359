package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;
import static org.lda.tests.workbench.Screen.keys;
import static org.lda.tests.workbench.Screen.ui;

import org.junit.jupiter.api.Test;

/** Each kind of fix through the real keys; FixesTest has the cases of each. */
class QuickFixTest extends WorkbenchCase {
    private static final String FILE = RING + """
            system S in R {
                up: k*f(k, n) = f(k+1, n); // Gamma
                f(k, n+1) = a*f(k, n);
                f(k+1, n+1) = a*k*f(k, n);
            }

            reduce f(k+2, n) - f(k, n+2) by S;
            """;

    @Test
    void replacesASelectionByItsNormalForm() throws Exception {
        assertFix(FILE, "- |f(k, n+2)|", "Replace by its normal form", FILE.replace("- f(k, n+2)", "- a^2*f(k, n)"));
    }

    @Test
    void insertsTheNormalFormAsAComment() throws Exception {
        assertFix(FILE, "reduce |f(k+2, n)|", "Insert the normal form", FILE + "// f(k+2, n) = k*(k + 1)*f(k, n)\n");
    }

    @Test
    void makesAnEquationMonic() throws Exception {
        assertFix(FILE, "up: k|*", "Make monic", FILE.replace("k*f(k, n) = f(k+1, n);", "f(k+1, n) - k*f(k, n) = 0;"));
    }

    @Test
    void convertsToOperatorsInOneUndoStepThoughTheRingChangesToo() throws Exception {
        assertFix(
                FILE,
                "a*f(k|, n)",
                "Convert to operator form",
                FILE.replace("f(k, n+1) = a*f(k, n);", "(N - a) @ f(k, n) = 0;")
                        .replace("a;\n", "a;\n    operators K, N;\n"));
    }

    @Test
    void removesAnImpliedEquation() throws Exception {
        assertFix(FILE, "a*k|*f", "Remove this equation", FILE.replace("    f(k+1, n+1) = a*k*f(k, n);\n", ""));
    }

    @Test
    void keepsAnEquationThatIsNotImplied() throws Exception {
        String independent = FILE.replace("f(k+1, n+1) = a*k*f(k, n);", "");
        Editor editor = open(independent);
        editor.select("up|:");
        keys("ctrl+1");
        Editor.choose("Remove this equation");
        dismiss("do not imply this one");
        assertEquals(independent, ui(editor::text));
    }

    @Test
    void addsTheBasisAsASystem() throws Exception {
        String basis = "system SBasis in R {\n    f(k, n+1) - a*f(k, n) = 0;\n    f(k+1, n) - k*f(k, n) = 0;\n}\n\n";
        assertFix(FILE, "system |S", "Add the basis", FILE.replace("reduce", basis + "reduce"));
    }

    @Test
    void declaresAnUnknownName() throws Exception {
        String broken = FILE.replace("a*k", "mass*k");
        assertFix(
                broken, "ma|ss", "Declare 'mass' as a parameter", broken.replace("parameters a", "parameters a, mass"));
    }

    @Test
    void putsArgumentsInOrder() throws Exception {
        assertFix(FILE.replace("f(k, n+1) =", "f(n+1, k) ="), "f(n|+1", "Put the arguments", FILE);
    }

    private void assertFix(String before, String place, String label, String after) throws Exception {
        Editor editor = open(before);
        editor.select(place);
        keys("ctrl+1");
        await(Editor::proposals, proposals -> !proposals.isEmpty());
        Screen.photograph("fix " + label.replace("'", ""));
        Editor.choose(label);
        awaitEqual(after, editor::text);
        editor.focus();
        keys("ctrl+z");
        awaitEqual(before, editor::text);
    }
}

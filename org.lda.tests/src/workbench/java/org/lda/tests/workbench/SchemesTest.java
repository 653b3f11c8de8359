package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.workbench.Screen.await;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts, conditions and the pictures of schemes in the workbench. */
class SchemesTest extends WorkbenchCase {
    @Test
    void conditionsShowInlineAndInPictures(@TempDir Path folder) throws Exception {
        Editor editor = openExample("stability.lda");
        editor.run();
        await(editor::hints, hints -> hints.toString().contains("stable in exactly this range: -1 <= nu <= 1"));
        show(editor, "stability of |LaxWendroff;", "Amplification", "nu = 1.1: not stable");
        show(editor, "stability of |Leapfrog;", "Amplification", "wave number k_x");
        show(editor, "stability of |AdvectionDiffusion;", "Stable region", "r <= 1/2 and nu^2 <= 2*r");
        Path saved = folder.resolve("region.svg");
        ResultsViewTest.save("Save Picture", "Save Picture", saved);
        assertTrue(Files.readString(saved).contains("nu^2 &lt;= 2*r"));
    }

    @Test
    void aStaggeredStencilIsDrawnOnItsGrid() throws Exception {
        Editor editor = openExample("staggered.lda");
        editor.run();
        await(editor::hints, hints -> hints.toString().contains("strong"));
        show(editor, "limit of |Yee;", "Stencil", "t-1/2");
    }

    @Test
    void aWitnessIsTypeset() throws Exception {
        Editor editor = openExample("navier-stokes.lda");
        editor.run();
        editor.select("consistency of |Compact");
        await(editor::hints, hints -> hints.toString().contains("weak"));
        await(
                () -> ResultsViewTest.view().tabs().formulas().typeset(),
                lines -> lines.toString().contains("\\partial_{x}^{4}"));
    }

    private static void show(Editor editor, String command, String tab, String label) throws Exception {
        editor.select(command);
        ResultsViewTest.openTab(tab);
        await(ResultsViewTest::labels, labels -> labels.contains(label));
        Screen.photograph("scheme-" + command.replaceAll(".*\\||;", ""));
    }
}

package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.dsl.ui.results.ResultsView;

/** Diagrams, sectors, lists and matrices in the workbench. */
class FamiliesTest extends WorkbenchCase {
    private static final String FILE = """
            family Box { loops k; externals p, q, r; parameters s, t, m;
                kinematics p^2 = 0, q^2 = 0, r^2 = 0, (p + q)^2 = s, (q + r)^2 = t, (p + r)^2 = -s - t;
                propagators k^2 - m^2, (k + p)^2, (k + p + q)^2 - m^2, (k + p + q + r)^2; }
            family Kite { loops k, l; externals p; parameters s, m; kinematics p^2 = s;
                propagators k^2 - m^2, l^2, (k - l)^2 - m^2, (k - p)^2, (l - p)^2 - m^2; }
            family Sunrise { loops k, l; externals p; parameters s, a, b; kinematics p^2 = s;
                propagators k^2 - a, l^2 - b, (p - k - l)^2; numerators k*p, l*p; cut 1, 2, 3;
                prefer Sunrise(1, 1, 1, 0, 0), Sunrise(2, 1, 1, 0, 0), Sunrise(1, 2, 1, 0, 0); }
            family Crossed { loops k, l; externals p, q, r; parameters s, t;
                kinematics p^2 = 0, q^2 = 0, r^2 = 0, (p + q)^2 = s, (q + r)^2 = t, (p + r)^2 = -s - t;
                propagators k^2, (k + p)^2, (k + p + q)^2, l^2, (l - r)^2, (k + l + p + q)^2, (k + l - r)^2;
                numerators (k - r)^2, (l + p)^2; }
            masters of Box;
            masters of Kite;
            masters of Sunrise;
            masters of Crossed;
            reduce Kite(2, 1, 3, 1, 1), Crossed(1, 1, 1, 1, 1, 1, 1, -1, 0) by Kite, Crossed at s = 1, t = 2, m = 3;
            """;

    @Test
    void mastersAreDrawnAndSaved(@TempDir Path folder) throws Exception {
        Editor editor = open(FILE);
        editor.run();
        for (String master :
                List.of("Box(1,1,1,1)", "Kite(1,1,1,1,1)", "Sunrise(2,1,1,0,0)", "Crossed(1,1,1,1,1,1,1,0,0)")) {
            String family = master.substring(0, master.indexOf('('));
            editor.select("masters of |" + family);
            ResultsViewTest.openTab("Diagrams");
            await(ResultsViewTest::labels, labels -> labels.contains(master));
            photographEnlarged("diagrams-" + family);
        }
        Path saved = folder.resolve("diagrams.svg");
        ResultsViewTest.save("Save Picture", "Save Picture", saved);
        assertTrue(Files.readString(saved).contains(">Crossed(1,1,1,1,1,1,1,0,0)</text>"));
        ResultsViewTest.openTab("Sectors");
        await(ResultsViewTest::labels, labels -> labels.contains("sector 127"));
        photographEnlarged("sectors-Crossed");
    }

    @Test
    void theHoverOfAnIntegralShowsItsDiagram() throws Exception {
        Editor editor = open(FILE);
        for (String integral : List.of("K|ite(2, 1, 3", "C|rossed(1, 1, 1")) {
            Screen.point(new Point(1000, 10));
            awaitEqual(List.of(), Screen::popUps);
            Screen.point(editor.locate(integral));
            await(
                    () -> Screen.inPopUps(Canvas.class).stream()
                            .filter(canvas -> !(canvas instanceof StyledText) && !(canvas instanceof Shell))
                            .map(canvas -> canvas.getSize().y)
                            .toList(),
                    heights -> heights.stream().anyMatch(height -> height > 100));
            Screen.photograph("hover-" + integral.charAt(0));
        }
    }

    @Test
    void aChangedListMakesTheResultStaleAndABadOneIsMarked() throws Exception {
        Path list = create("integrals", "T[2]\n").getLocation().toPath();
        Editor editor =
                open("family T { loops k; parameters m; propagators k^2 - m; }\nreduce from \"integrals\" by T;\n");
        editor.run();
        await(editor::hints, hints -> hints.toString().contains("(d - 2)/(2*m)*T(1)"));
        Files.writeString(list, "T[2]\nT[3]\n");
        await(editor::hints, hints -> hints.toString().contains("stale"));
        Files.writeString(list, "T[2]\nT[3,1]\n");
        awaitEqual(List.of("\"integrals\""), editor::errors);
    }

    @Test
    void differentialEquationsAreTypeset() throws Exception {
        Editor editor = openExample("calculus.lda");
        editor.run();
        editor.select("differential equations of |s*Box");
        await(editor::hints, hints -> hints.toString().contains("epsilon form"));
        await(
                () -> ResultsViewTest.view().tabs().formulas().typeset(),
                lines -> lines.toString().contains("\\partial"));
    }

    @Test
    void aWarningStandsBeforeItsResultAndAboveItInTheView() throws Exception {
        Editor editor = open("""
                family T { loops k; parameters m; propagators k^2 - m; }
                reduce T(3) by T at d = 4;
                reduce T(3) by T at d = 4 - 2*eps to order 1 in eps;
                reduce T(3) by T at d = 4 - 2*eps to order 2 in eps;
                """);
        editor.run();
        await(editor::hints, hints -> hints.toString().contains("+ O(eps^3))*T(1)"));
        await(editor::hints, hints -> hints.toString().contains("d = 4; ⇒ [warning: master pole] [probabilistic] = 0"));
        Supplier<Boolean> showsWarning = () -> Screen.all(Screen.window(), Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().contains("If T(1) has a pole"));
        editor.select("to order |1");
        await(showsWarning::get, isShown -> isShown);
        Screen.photograph("warning");
        editor.select("to order |2");
        await(showsWarning::get, isShown -> !isShown);
    }

    private static void photographEnlarged(String name) throws Exception {
        Runnable toggle = () -> Screen.page().toggleZoom(Screen.page().findViewReference(ResultsView.ID));
        Screen.onUi(toggle);
        Screen.photograph(name);
        Screen.onUi(toggle);
    }
}

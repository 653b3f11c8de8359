package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.keys;
import static org.lda.tests.workbench.Screen.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.dsl.ui.inline.InlineResults;

class ToolboxTest extends WorkbenchCase {
    private static void assertHint(Editor editor, String start, String words) throws Exception {
        List<String> hints = ui(editor::hints);
        assertTrue(hints.stream().anyMatch(hint -> hint.startsWith(start) && hint.contains(words)), hints::toString);
    }

    @Test
    void aFamilyShowsItsMastersReductionsAndSectors() throws Exception {
        Editor editor = openExample("sunrise.lda");
        editor.run();
        assertHint(editor, "family Sunrise", "3 masters in 2 sectors");
        assertHint(editor, "reduce Sunrise(1, 1, 1, -1, 0)", "= s/3*Sunrise(1, 1, 1, 0, 0)");
        assertEquals(
                List.of("Sunrise(1, 1, 1, 0, 0)", "Sunrise(2, 1, 1, 0, 0)"),
                ui(() -> editor.marked(InlineResults.MASTER)));
        editor.select("reduce Sunrise(2|");
        Screen.photograph("sunrise-formulas");
        Editor box = openExample("double-box.lda");
        box.run();
        box.select("masters |of");
        ResultsViewTest.openTab("Sectors");
        await(
                ResultsViewTest::labels,
                labels -> labels.contains("sector 127") && labels.contains("(1,1,1,1,1,1,1,0,0)"));
    }

    @Test
    void aQuickFixCompletesAFamily() throws Exception {
        Editor editor =
                open("family F {\n    loops k, l;\n    propagators k^2 - 1, l^2 - 1;\n}\nreduce F(2, 1) by F;\n");
        await(editor::errors, errors -> errors.contains("F"));
        editor.select("family |F");
        keys("ctrl+1");
        Editor.choose("Add the numerators k*l");
        await(editor::text, text -> text.contains("numerators k*l;") && text.contains("F(2, 1, 0)"));
    }

    @Test
    void schemesRightHandSidesAndNonlinearBasesShowInline() throws Exception {
        Editor nonlinear = openExample("nonlinear.lda");
        nonlinear.run();
        assertHint(nonlinear, "standard basis of Endless", "incomplete");
        Editor sources = openExample("sources.lda");
        sources.run();
        assertHint(sources, "basis of Impossible", "no solution");
        sources.select("with |certificate");
        Screen.photograph("certificate");
        Editor schemes = openExample("schemes.lda");
        schemes.run();
        assertHint(schemes, "consistency of", "strong");
        assertHint(schemes, "limit of", "of order 2");
        schemes.select("limit |of");
    }

    @Test
    void theExportWizardWritesTheResults(@TempDir Path folder) throws Exception {
        open("family T { loops k; parameters m; propagators k^2 - m; }\nreduce T(2) by T;\n");
        Screen.DISPLAY.asyncExec(() -> {
            var workbench = PlatformUI.getWorkbench();
            var wizard = assertDoesNotThrow(() -> workbench
                    .getExportWizardRegistry()
                    .findWizard("org.lda.dsl.ui.export")
                    .createWizard());
            wizard.init(workbench, StructuredSelection.EMPTY);
            new WizardDialog(Screen.window(), wizard).open();
        });
        Text path = await(
                        () -> Screen.inPopUps(Text.class).stream()
                                .filter(text -> text.getText().endsWith("test.m"))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        Screen.photograph("export-wizard");
        Screen.onUi(() -> path.setText(folder.resolve("rules.m").toString()));
        press("Finish");
        await(() -> Files.exists(folder.resolve("rules.m")), exists -> exists);
        assertTrue(Files.readString(folder.resolve("rules.m")).contains("T[2] -> (d - 2)/(2*m)*T[1]"));
    }
}

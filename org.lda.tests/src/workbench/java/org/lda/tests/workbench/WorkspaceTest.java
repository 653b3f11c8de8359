package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;
import static org.lda.tests.workbench.Screen.onUi;
import static org.lda.tests.workbench.Screen.page;
import static org.lda.tests.workbench.Screen.type;
import static org.lda.tests.workbench.Screen.ui;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.dsl.ide.highlighting.Highlighter;
import org.lda.dsl.ide.hints.Hint;
import org.lda.dsl.ui.colouring.Palette;
import org.lda.dsl.ui.inline.InlineResults;
import org.lda.dsl.ui.markers.Markers;
import org.lda.dsl.ui.wizard.Examples;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

class WorkspaceTest extends WorkbenchCase {
    private static final String FILE = RING + "system S in R { f(k+1, n) = a*f(k, n); }\nreduce f(k+2, n) by S;\n";

    @Test
    void closedFilesHaveMarkersAndDiscardedEditsLeaveNone() throws Exception {
        IFile file = create("closed.lda", FILE.replace("by S", "by T"));
        List<String> saved = List.of("Unknown system 'T': this file declares no system of that name.");
        awaitEqual(saved, () -> errors(file));
        Editor editor = open(file);
        editor.select("by |T|");
        type("S");
        awaitEqual(List.of(), () -> errors(file));
        onUi(() -> page().closeAllEditors(false));
        awaitEqual(saved, () -> errors(file));
        ui(() -> page().showView(IPageLayout.ID_PROBLEM_VIEW));
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedAndRun(@TempDir Path folder) throws Exception {
        Path path = Files.writeString(folder.resolve("outside.lda"), FILE.replace("by S", "by T"));
        Editor editor = Editor.of(
                ui(() -> IDE.openEditor(page(), path.toUri(), "org.eclipse.ui.genericeditor.GenericEditor", true)));
        awaitEqual(List.of("T"), editor::errors);
        editor.select("by |T|");
        type("S");
        awaitEqual(List.of(), editor::errors);
        editor.run();
        assertTrue(ui(editor::hints).contains("reduce f(k+2, n) by S; ⇒ = a^2*f(k, n)"));
    }

    @Test
    void filesInOtherEncodingsOpenAsTheyWereWritten() throws Exception {
        String text = FILE.replace("a*", "a×") + "// Gröbner\n";
        for (String encoding : List.of("windows-1252", "UTF-16", "UTF-16LE")) {
            IFile file = project.getFile(encoding + ".lda");
            file.create(new ByteArrayInputStream(text.getBytes(encoding)), true, null);
            Editor editor = Editor.of(ui(() -> IDE.openEditor(page(), file)));
            assertEquals(text, ui(editor::text));
            editor.run();
            assertTrue(ui(editor::hints).contains("reduce f(k+2, n) by S; ⇒ = a^2*f(k, n)"));
        }
    }

    @Test
    void theWizardCreatesAnExampleAndOpensIt() throws Exception {
        onUi(() -> BasicNewResourceWizard.selectAndReveal(project, page().getWorkbenchWindow()));
        ui(() -> page().showView(IPageLayout.ID_PROJECT_EXPLORER));
        openDialog("org.eclipse.ui.newWizard", "newWizardId", "org.lda.dsl.ui.newFile");
        Combo start = await(() -> Screen.inPopUps(Combo.class), combos -> !combos.isEmpty())
                .get(0);
        onUi(() -> start.setText("toric.lda"));
        Screen.photograph("wizard");
        press("Finish");
        Editor editor = Editor.of(await(() -> page().getActiveEditor(), part -> part != null));
        assertEquals(new String(Examples.open("toric.lda").readAllBytes(), StandardCharsets.UTF_8), ui(editor::text));
        await(
                editor::hints,
                hints -> hints.contains("(X^7 - Y^2*Z) @ f(x, y, z, w) = 0; ⇒ leads with f(x+7, y, z, w)"));
    }

    @Test
    void thePreferencePageSwitchesAnnotationsOff() throws Exception {
        Editor editor = open(FILE);
        awaitEqual(List.of("f(k+1, n)"), () -> editor.marked(InlineResults.LEADING));
        openDialog("org.eclipse.ui.window.preferences", "preferencePageId", "org.lda.dsl.ui.preferences");
        clickButton("Mark leading terms");
        Screen.photograph("preferences");
        press("Apply and Close");
        awaitEqual(List.of(), () -> editor.marked(InlineResults.LEADING));
    }

    @Test
    void aboutShowsTheVersionOfThePlugIn() throws Exception {
        String version = "LDA " + FrameworkUtil.getBundle(Markers.class).getVersion();
        Screen.DISPLAY.asyncExec(() -> SafeRunner.run(() -> PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("org.eclipse.ui.help.aboutAction", null)));
        await(
                () -> Screen.inPopUps(StyledText.class).stream()
                        .map(StyledText::getText)
                        .toList(),
                texts -> texts.stream().anyMatch(text -> text.startsWith(version + "\n")));
    }

    @Test
    void aRunWithAnErrorSaysSoAndGivesTheOtherResults() throws Exception {
        Editor editor = open("""
                ring R { indices n; functions f; }
                system S in R { f(n+1) = 2*f(n); }
                maters of S;
                reduce f(n+3) by S;
                """);
        editor.run();
        dismiss("error on line 3, so only the commands that no error affects");
        await(editor::hints, hints -> hints.contains("reduce f(n+3) by S; ⇒ = 8*f(n)"));
    }

    @Test
    void everyColourIsReadableOnItsGround() {
        for (boolean isDark : List.of(false, true)) {
            List<Color> inks = new ArrayList<>();
            Arrays.stream(Highlighter.Style.values())
                    .map(new Palette(isDark)::colour)
                    .forEach(inks::add);
            Arrays.stream(Hint.Style.values()).map(new Palette(isDark)::colour).forEach(inks::add);
            double ground = luminance(Palette.colour(isDark ? 0x2f2f2f : 0xffffff));
            for (Color ink : inks) {
                // The contrast that WCAG asks of text.
                double ratio = Math.max(luminance(ink), ground) / Math.min(luminance(ink), ground);
                assertTrue(ratio >= 4.5, ink + " has the contrast " + ratio);
            }
        }
    }

    @Test
    void everyBundleOfTheWorkbenchResolves() {
        Bundle[] bundles =
                FrameworkUtil.getBundle(Markers.class).getBundleContext().getBundles();
        assertEquals(
                List.of(),
                Arrays.stream(bundles)
                        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                        .toList());
    }

    private static double luminance(Color colour) {
        return 0.05
                + 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 255.0 / 12.92 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }

    private static List<String> errors(IFile file) throws Exception {
        return Arrays.stream(file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR)
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    /** As its menu item would. The command returns only when the dialog closes. */
    private static void openDialog(String id, String parameter, String value) {
        Screen.DISPLAY.asyncExec(() -> SafeRunner.run(() -> PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(
                        ParameterizedCommand.generateCommand(
                                PlatformUI.getWorkbench()
                                        .getService(ICommandService.class)
                                        .getCommand(id),
                                Map.of(parameter, value)),
                        null)));
    }
}

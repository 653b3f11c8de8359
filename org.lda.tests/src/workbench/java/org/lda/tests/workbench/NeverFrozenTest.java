package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;
import static org.lda.tests.workbench.Screen.keys;
import static org.lda.tests.workbench.Screen.onUi;
import static org.lda.tests.workbench.Screen.type;
import static org.lda.tests.workbench.Screen.ui;

import java.util.List;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.lda.dsl.ui.preferences.Preferences;

class NeverFrozenTest extends WorkbenchCase {
    /** The first normal form has coefficients of degree 10^5 in four variables, which no machine will hold. */
    static final String ENDLESS = """
            ring R { indices n; functions f; parameters a, b, c; }
            system S in R { f(n+2) = (n + a + b)*f(n+1) + (n*c + a)*f(n); }
            reduce f(n+100000) by S;
            reduce f(n+2) by S;
            """;

    @Test
    void aRunShowsProgressLetsTypingGoOnAndCanBeCancelled() throws Exception {
        Editor editor = runningInTheProgressView();
        keys("ctrl+End");
        type("// typing");
        awaitEqual(ENDLESS + "// typing", editor::text);
        Screen.photograph("progress");
        Screen.clickTool("Cancel Operation");
        assertStopsThenWorks(editor, "Cancelled.");
    }

    @Test
    void aHugePowerIsMarkedInsteadOfExpanded() throws Exception {
        Editor editor =
                open("ring R { indices n; functions f; parameters a, b, c; }\nsystem S in R { (a+b+c)^100*f(n); }\n");
        editor.select("^100|");
        type("000");
        await(editor::errors, errors -> errors.toString().contains("(a+b+c)^100000"));
    }

    @Test
    void theTimeLimitStopsARun() throws Exception {
        onUi(() -> Preferences.store().setValue(Preferences.SECONDS, 1));
        Editor editor = open(ENDLESS);
        start(editor);
        editor.awaitRunsOver();
        onUi(() -> Preferences.store().setToDefault(Preferences.SECONDS));
        assertStopsThenWorks(editor, "time limit of 1 s");
    }

    @Test
    void runningOutOfMemoryGivesAMessage() throws Exception {
        onUi(() -> Preferences.store().setValue(Preferences.MEGABYTES, 64));
        Editor editor = open(ENDLESS);
        start(editor);
        assertStopsThenWorks(editor, "memory limit");
    }

    @Test
    void aWorkerThatDiesGivesAMessage() throws Exception {
        Editor editor = runningInTheProgressView();
        List<ProcessHandle> workers = workers();
        assertEquals(1, workers.size());
        workers.get(0).destroyForcibly();
        assertStopsThenWorks(editor, "ended unexpectedly");
    }

    private Editor runningInTheProgressView() throws Exception {
        Editor editor = open(ENDLESS);
        ui(() -> Screen.page().showView(IPageLayout.ID_PROGRESS_VIEW));
        start(editor);
        await(
                () -> Screen.all(Screen.window(), Link.class).stream()
                        .map(Link::getText)
                        .toList(),
                texts -> texts.stream().anyMatch(text -> text.contains("line 3, reduce")));
        return editor;
    }

    private static List<ProcessHandle> workers() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .toList();
    }

    private static void start(Editor editor) throws Exception {
        editor.focus();
        editor.select("reduce |f(n+100000)");
        keys("ctrl+Return");
        await(editor::hints, hints -> !hints.isEmpty());
    }

    private static void assertStopsThenWorks(Editor editor, String message) throws Exception {
        editor.awaitRunsOver();
        List<String> hints = ui(editor::hints);
        assertTrue(
                hints.stream().anyMatch(hint -> hint.startsWith("reduce f(n+100000)") && hint.contains(message)),
                hints::toString);
        editor.focus();
        editor.select("reduce |f(n+2)");
        keys("ctrl+Return");
        await(editor::hints, now -> now.contains("reduce f(n+2) by S; ⇒ = (n + a + b)*f(n+1) + (n*c + a)*f(n)"));
    }
}

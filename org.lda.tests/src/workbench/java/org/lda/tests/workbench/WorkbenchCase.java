package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;
import static org.lda.tests.workbench.Screen.onUi;
import static org.lda.tests.workbench.Screen.page;
import static org.lda.tests.workbench.Screen.ui;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.lda.dsl.ui.preferences.Preferences;
import org.lda.dsl.ui.results.ResultsView;
import org.lda.dsl.ui.wizard.Examples;

/** A clean project for each test, a screenshot after it, and a failure for any error in Eclipse's log. */
abstract class WorkbenchCase {
    static final String RING = "ring R {\n    indices k, n;\n    functions f;\n    parameters a;\n}\n\n";

    final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");

    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener logListener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            logged.add(status
                    + (status.getException() == null
                            ? ""
                            : Arrays.toString(status.getException().getStackTrace())));
        }
    };

    @BeforeEach
    void prepare() throws Exception {
        Platform.addLogListener(logListener);
        project.create(null);
        project.open(null);
        ui(() -> {
            Screen.window().setBounds(Screen.DISPLAY.getBounds());
            return page().showView(ResultsView.ID);
        });
        Screen.point(new Point(1000, 10));
    }

    @AfterEach
    void cleanUp(TestInfo test) throws Exception {
        Screen.photograph(test.getTestMethod().orElseThrow().getName());
        onUi(() -> Screen.popUps().stream().filter(shell -> !shell.isDisposed()).forEach(Shell::close));
        onUi(() -> page().closeAllEditors(false));
        project.delete(true, null);
        onUi(() -> List.of(Preferences.SECONDS, Preferences.MEGABYTES, Preferences.LEADING_TERMS)
                .forEach(Preferences.store()::setToDefault));
        Platform.removeLogListener(logListener);
        assertEquals(List.of(), logged);
    }

    IFile create(String name, InputStream content) throws Exception {
        IFile file = project.getFile(name);
        file.create(content, true, null);
        return file;
    }

    IFile create(String name, String text) throws Exception {
        return create(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    Editor open(IFile file) throws Exception {
        return Editor.of(ui(() -> IDE.openEditor(page(), file)));
    }

    Editor open(String text) throws Exception {
        return open(create("test.lda", text));
    }

    Editor openExample(String name) throws Exception {
        return open(create(name, Examples.open(name)));
    }

    /** Waits for a dialog that says so, and closes it. */
    static void dismiss(String words) throws Exception {
        await(
                () -> Screen.inPopUps(Label.class).stream().map(Label::getText).toList(),
                labels -> labels.stream().anyMatch(label -> label.contains(words)));
        press("OK");
    }

    /** Clicks the button that closes a dialog. */
    static void press(String label) throws Exception {
        clickButton(label);
        awaitEqual(List.of(), Screen::popUps);
    }

    static void clickButton(String label) throws Exception {
        Button button = await(
                        () -> Screen.inPopUps(Button.class).stream()
                                .filter(each -> each.getText().replace("&", "").equals(label) && each.isEnabled())
                                .findFirst(),
                        found -> found.isPresent())
                .orElseThrow();
        // A new dialog may still be moving to its place.
        Thread.sleep(300);
        Screen.click(ui(() -> button.toDisplay(12, button.getSize().y / 2)), 1);
    }
}

package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;
import static org.lda.tests.workbench.Screen.keys;
import static org.lda.tests.workbench.Screen.onUi;
import static org.lda.tests.workbench.Screen.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.contexts.IContextService;
import org.lda.dsl.ui.inline.LineEndHints;
import org.lda.dsl.ui.run.RunJob;

/** An open editor, as a test sees it. Methods that only read must be called on the UI thread, as by {@code await}. */
record Editor(IEditorPart part, ProjectionViewer viewer) {
    /** Waits until the editor takes LDA's keys. */
    static Editor of(IEditorPart part) throws Exception {
        Editor editor = new Editor(part, ui(() -> (ProjectionViewer) part.getAdapter(ITextViewer.class)));
        editor.focus();
        awaitEqual(
                true,
                () -> part.getSite()
                        .getService(IContextService.class)
                        .getActiveContextIds()
                        .contains("org.lda.dsl.ui.editing"));
        return editor;
    }

    /** Without a window manager, nothing else gives the focus back. */
    void focus() throws Exception {
        awaitEqual(true, () -> {
            Screen.window().forceActive();
            Screen.page().activate(part);
            return widget().forceFocus()
                    && widget().isFocusControl()
                    && Screen.window().equals(Screen.DISPLAY.getActiveShell());
        });
    }

    StyledText widget() {
        return viewer.getTextWidget();
    }

    String text() {
        return viewer.getDocument().get();
    }

    String selection() {
        return widget().getSelectionText();
    }

    /** Puts the caret at the | of a piece of the text, or selects between two. */
    void select(String piece) {
        int start = offsetOf(piece);
        int length = Math.max(0, piece.lastIndexOf('|') - piece.indexOf('|') - 1);
        onUi(() -> {
            viewer.setSelection(new TextSelection(start, length), true);
        });
    }

    /** Where the | of a piece of the text is on the screen. */
    Point locate(String piece) throws Exception {
        return ui(() -> Screen.centre(widget(), widget().getTextBounds(offsetOf(piece), offsetOf(piece))));
    }

    int offsetOf(String piece) {
        int found = text().indexOf(piece.replace("|", ""));
        assertTrue(found >= 0, piece);
        return found + piece.indexOf('|');
    }

    /** Each hint after the start of its line, without times. */
    List<String> hints() {
        return LineEndHints.of(widget()).hints().stream()
                .map(hint -> {
                    int start = text().lastIndexOf('\n', hint.anchor() - 1) + 1;
                    String line = text().substring(start)
                            .lines()
                            .findFirst()
                            .orElse("")
                            .strip();
                    return line + " ⇒ " + hint.label().replaceFirst("[0-9.]+ s\\)", "T)");
                })
                .toList();
    }

    /** The pieces of text under the annotations of a type, in order. */
    List<String> marked(String type) {
        List<Position> positions = new ArrayList<>();
        viewer.getAnnotationModel().getAnnotationIterator().forEachRemaining(annotation -> {
            if (type.equals(annotation.getType()) && !annotation.isMarkedDeleted()) {
                positions.add(viewer.getAnnotationModel().getPosition(annotation));
            }
        });
        return positions.stream()
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(position -> text().substring(position.offset, position.offset + position.length))
                .toList();
    }

    List<String> errors() {
        return marked("org.eclipse.ui.workbench.texteditor.error");
    }

    /** Runs the file by its key, and waits for all its results. */
    void run() throws Exception {
        List<String> before = ui(this::hints);
        keys("ctrl+shift+Return");
        await(this::hints, hints -> !hints.equals(before));
        awaitRunsOver();
    }

    void awaitRunsOver() throws Exception {
        awaitEqual(0, () -> Job.getJobManager().find(RunJob.class).length);
        await(this::hints, hints -> hints.stream().noneMatch(hint -> hint.endsWith("running …")));
    }

    static List<String> proposals() {
        return Screen.inPopUps(Table.class).stream()
                .flatMap(table -> Arrays.stream(table.getItems()))
                .map(TableItem::getText)
                .toList();
    }

    /** Goes down the open list of proposals to the one that starts so, and takes it. */
    static void choose(String label) throws Exception {
        List<String> proposals =
                await(Editor::proposals, list -> list.stream().anyMatch(each -> each.startsWith(label)));
        for (int i = 0; !proposals.get(i).startsWith(label); i++) {
            keys("Down");
        }
        keys("Return");
    }
}

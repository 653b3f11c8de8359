package org.lda.dsl.ui.navigation;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.window.Window;
import org.lda.dsl.ide.navigation.Occurrences;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;
import org.lda.dsl.ui.document.EditorHandler;
import org.lda.dsl.ui.document.Editors;
import org.lda.dsl.ui.document.Edits;
import org.lda.dsl.ui.document.LdaDocument;
import org.lda.dsl.ui.document.LinkedEditing;

/** Renames in place. A name that is taken shows up at once as a duplicate declaration. */
public final class RenameHandler extends EditorHandler {
    /** The most places that are renamed while the user types. Mirroring each key in more would freeze the editor. */
    private static final int MOST_MIRRORED = 300;

    @Override
    protected void execute(ITextViewer viewer, LdaDocument document) {
        int caret = Editors.selection(viewer).start();
        if (!isWhole(viewer, document, "find every use of a name")) {
            return;
        }
        List<Range> ranges = document.read(
                file -> Occurrences.at(file, caret).map(name -> name.all(file)).orElse(List.of()));
        if (ranges.isEmpty()) {
            Edits.refuse(viewer, "Put the cursor on a declared name to rename it.");
            return;
        }
        if (ranges.size() > MOST_MIRRORED) {
            renameAtOnce(viewer, ranges);
            return;
        }
        List<Range> caretFirst = ranges.stream()
                .sorted(Comparator.comparing(range -> !range.touches(caret)))
                .toList();
        LinkedEditing.enter(viewer, List.of(caretFirst), caretFirst.get(0).end());
    }

    private static void renameAtOnce(ITextViewer viewer, List<Range> ranges) {
        String text = viewer.getDocument().get();
        InputDialog dialog = new InputDialog(
                viewer.getTextWidget().getShell(),
                "Rename",
                "The new name, in " + ranges.size() + " places:",
                ranges.get(0).in(text),
                name -> Syntax.isName(name) ? null : "Use letters, digits and _, and start with a letter.");
        if (dialog.open() != Window.OK) {
            return;
        }
        if (text.equals(viewer.getDocument().get())) {
            Edits.apply(
                    viewer,
                    ranges.stream()
                            .map(range -> new Edit(range, dialog.getValue()))
                            .toList());
        } else {
            Edits.refuse(viewer, "The text has changed, so nothing was renamed.");
        }
    }
}

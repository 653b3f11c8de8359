package org.lda.dsl.ui.navigation;

import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.lda.dsl.ide.navigation.Occurrences;
import org.lda.dsl.text.Range;
import org.lda.dsl.ui.document.AnnotationSet;
import org.lda.dsl.ui.document.Editors;
import org.lda.dsl.ui.document.Edits;
import org.lda.dsl.ui.document.LdaDocument;
import org.lda.dsl.ui.document.ViewerFeature;
import org.lda.dsl.ui.document.ViewerWatch;

/** Marks the uses of the name at the caret, while the Generic Editor's highlight button is down. */
public final class OccurrenceMarks extends ViewerFeature {
    public static final String TYPE = "org.eclipse.ui.genericeditor.text";

    /** The most marks that are set, because the editor goes through all its annotations at each key. */
    private static final int MOST = 500;

    private final AnnotationSet annotations = new AnnotationSet();

    @Override
    protected Runnable attach(SourceViewer viewer) {
        viewer.addPostSelectionChangedListener(event -> update(viewer));
        return ViewerWatch.start(viewer, snapshot -> update(viewer));
    }

    private void update(SourceViewer viewer) {
        LdaDocument.of(viewer.getDocument()).ifPresent(document -> {
            Range selection = Editors.selection(viewer);
            String text = viewer.getDocument().get();
            boolean isWanted = isSwitchedOn();
            Job.createSystem("Marking occurrences", monitor -> {
                        List<Range> ranges = document.read(file -> Occurrences.at(file, selection.start())
                                .filter(name -> isWanted && name.word().covers(selection))
                                .map(name -> nearest(name.all(file), selection.start()))
                                .orElse(List.of()));
                        Edits.later(viewer, () -> {
                            if (selection.equals(Editors.selection(viewer))
                                    && text.equals(viewer.getDocument().get())) {
                                annotations.show(viewer.getAnnotationModel(), AnnotationSet.marks(TYPE, ranges, ""));
                            }
                        });
                    })
                    .schedule();
        });
    }

    private static List<Range> nearest(List<Range> uses, int caret) {
        return uses.stream()
                .sorted(Comparator.comparingInt(use -> Math.abs(use.start() - caret)))
                .limit(MOST)
                .toList();
    }

    private static boolean isSwitchedOn() {
        return Boolean.TRUE.equals(PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand("org.eclipse.ui.genericeditor.togglehighlight")
                .getState(RegistryToggleState.STATE_ID)
                .getValue());
    }
}

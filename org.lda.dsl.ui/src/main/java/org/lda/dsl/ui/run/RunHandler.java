package org.lda.dsl.ui.run;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.lda.dsl.ide.results.RunPlan;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.ui.document.EditorHandler;
import org.lda.dsl.ui.document.Editors;
import org.lda.dsl.ui.document.Edits;
import org.lda.dsl.ui.document.LdaDocument;

/** The two Run commands. They run the editor's text, saved or not. */
public abstract class RunHandler extends EditorHandler {
    public static final class WholeFile extends RunHandler {
        @Override
        RunPlan plan(SourceFile file, int caret) {
            return RunPlan.wholeFile(file);
        }
    }

    public static final class AtCaret extends RunHandler {
        @Override
        RunPlan plan(SourceFile file, int caret) {
            return RunPlan.atCaret(file, caret);
        }
    }

    abstract RunPlan plan(SourceFile file, int caret);

    @Override
    protected void execute(ITextViewer viewer, LdaDocument document) {
        int caret = Editors.selection(viewer).start();
        Job.createSystem("Preparing an LDA run", monitor -> {
                    Edits.later(viewer, document.read(file -> nextStep(file, caret, viewer, document)));
                })
                .schedule();
    }

    private Runnable nextStep(SourceFile file, int caret, ITextViewer viewer, LdaDocument document) {
        RunPlan plan = plan(file, caret);
        if (!plan.queries().isEmpty()) {
            // This is done here, since filing a long command in the book takes too long for the UI thread.
            new RunJob(document, plan).start();
        } else if (plan.obstacle().isEmpty()) {
            return () -> Edits.refuse(viewer, "There is no command to run here. A command looks like 'masters of S;'.");
        }
        return () -> plan.obstacle().ifPresent(error -> {
            if (file.text().equals(viewer.getDocument().get())) {
                Editors.select(viewer, error.range());
            }
            Edits.refuse(viewer, plan.complaint().orElseThrow());
        });
    }
}

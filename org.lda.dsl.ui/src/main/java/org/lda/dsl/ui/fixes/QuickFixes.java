package org.lda.dsl.ui.fixes;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.fixes.Fixes;
import org.lda.dsl.text.Range;
import org.lda.dsl.ui.LdaPlugin;
import org.lda.dsl.ui.document.Editors;
import org.lda.dsl.ui.document.LdaDocument;

/** Offers the quick fixes at the caret, on Ctrl+1. */
public final class QuickFixes implements IQuickAssistProcessor {
    private boolean wasTooEarly;

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ITextViewer viewer = context.getSourceViewer();
        Range selection = Editors.selection(viewer);
        Optional<List<Fix>> fixes = LdaDocument.of(viewer.getDocument())
                .flatMap(document -> document.readPromptly(file -> Fixes.at(file, selection)));
        wasTooEarly = fixes.isEmpty();
        return fixes.orElse(List.of()).stream()
                .map(fix -> new FixProposal(fix, viewer))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return wasTooEarly ? "The file is still being analysed." : null;
    }

    private record FixProposal(Fix fix, ITextViewer viewer) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            new FixJob(fix, viewer).schedule();
        }

        @Override
        public String getDisplayString() {
            return fix.label();
        }

        @Override
        public Image getImage() {
            return LdaPlugin.icon("equation");
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}

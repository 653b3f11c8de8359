package org.lda.dsl.ui.assist;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.analysis.Focus;
import org.lda.dsl.ide.assist.Completions;
import org.lda.dsl.ui.document.LinkedEditing;

/** Offers completions, on Ctrl+Space. The Generic Editor calls it in the background. */
public final class AssistProcessor implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        String text = viewer.getDocument().get();
        if (LinkedEditing.isMirroring(viewer.getDocument()) || offset > text.length()) {
            return new ICompletionProposal[0];
        }
        return Completions.at(Focus.on(text, offset).file(), offset).stream()
                .map(LinkedProposal::new)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}

package org.lda.dsl.ui.assist;

import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.assist.Completions;
import org.lda.dsl.ui.document.LdaDocument;
import org.lda.dsl.ui.document.LinkedEditing;

/** Ctrl+Space. The Generic Editor calls it in the background. */
public final class AssistProcessor implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return LdaDocument.of(viewer.getDocument())
                .filter(document -> !LinkedEditing.isMirroring(viewer.getDocument()))
                .map(document -> document.read(file ->
                        Completions.at(file, Math.min(offset, file.text().length()))))
                .orElse(List.of())
                .stream()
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

package org.lda.dsl.ui.assist;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.assist.Proposal;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;
import org.lda.dsl.ui.LdaPlugin;
import org.lda.dsl.ui.document.Edits;
import org.lda.dsl.ui.document.LinkedEditing;

/** A completion whose stops Tab visits. */
record LinkedProposal(Proposal proposal)
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        Edits.apply(viewer, List.of(new Edit(new Range(start(), offset), proposal.text())));
        if (!proposal.stops().isEmpty()) {
            List<List<Range>> stops = proposal.stops().stream()
                    .map(stop -> List.of(new Range(start() + stop.start(), start() + stop.end())))
                    .toList();
            LinkedEditing.enter(viewer, stops, start() + proposal.text().length());
        }
    }

    /** The interface requires this method, but the content assistant always calls the one that takes a viewer. */
    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("A proposal needs its viewer.");
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        return offset >= start() && document.get().regionMatches(true, start(), proposal.text(), 0, offset - start());
    }

    @Override
    public Point getSelection(IDocument document) {
        Range first = proposal.stops().stream()
                .findFirst()
                .orElse(new Range(proposal.text().length(), proposal.text().length()));
        return new Point(start() + first.start(), first.length());
    }

    @Override
    public String getDisplayString() {
        return proposal.label();
    }

    @Override
    public StyledString getStyledDisplayString() {
        StyledString label = new StyledString(proposal.label());
        return isName() ? label.append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER) : label;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return isName() ? null : proposal.detail();
    }

    @Override
    public Image getImage() {
        return LdaPlugin.icon(
                switch (proposal.kind()) {
                    case FUNCTION -> "equation";
                    case TEMPLATE -> "lda";
                    case SYMBOL, DECLARATION, KEYWORD -> "clause";
                });
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}

    private boolean isName() {
        return proposal.kind() != Proposal.Kind.TEMPLATE && proposal.kind() != Proposal.Kind.KEYWORD;
    }

    private int start() {
        return proposal.replaced().start();
    }
}

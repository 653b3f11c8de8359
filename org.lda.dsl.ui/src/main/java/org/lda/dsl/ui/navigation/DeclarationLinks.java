package org.lda.dsl.ui.navigation;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.navigation.Occurrences;
import org.lda.dsl.ui.document.Editors;
import org.lda.dsl.ui.document.LdaDocument;

/** F3 and Ctrl+click go to a name's declaration. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowSeveral) {
        return LdaDocument.of(viewer.getDocument())
                .flatMap(document -> document.readPromptly(file -> Occurrences.at(file, region.getOffset())))
                .flatMap(name -> name)
                .map(name -> new IHyperlink[] {new Link(viewer, name)})
                .orElse(null);
    }

    private record Link(ITextViewer viewer, Occurrences name) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.word().start(), name.word().length());
        }

        @Override
        public String getTypeLabel() {
            return "LDA declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Editors.select(viewer, name.declaration());
        }
    }
}

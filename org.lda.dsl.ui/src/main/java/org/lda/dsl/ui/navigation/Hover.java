package org.lda.dsl.ui.navigation;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.navigation.Hovers;
import org.lda.dsl.ide.pictures.DiagramPicture;
import org.lda.dsl.ui.document.LdaDocument;

/** Explains the name or keyword under the pointer. */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public HoverControl.@Nullable Content getHoverInfo2(ITextViewer viewer, IRegion region) {
        return LdaDocument.of(viewer.getDocument())
                .flatMap(document -> document.read(file -> Hovers.at(file, region.getOffset())
                        .map(text -> new HoverControl.Content(
                                text,
                                Hovers.diagramAt(file, region.getOffset())
                                        .map(List::of)
                                        .map(DiagramPicture::of)))))
                .orElse(null);
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still requires it.
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Optional.ofNullable(getHoverInfo2(viewer, region))
                .map(HoverControl.Content::text)
                .orElse(null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverControl::new;
    }
}

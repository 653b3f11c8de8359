package org.lda.dsl.ui.colouring;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.lda.dsl.ide.highlighting.Highlighter;
import org.lda.dsl.ide.highlighting.Highlighter.Style;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Range;
import org.lda.dsl.ui.document.ViewerWatch;

/** Syntax colours. */
public final class Colouring extends PresentationReconciler {
    private Highlighter highlighter = Highlighter.WITHOUT_WORDS;
    private Runnable unwatch = () -> {};

    @Override
    public void install(ITextViewer viewer) {
        Painter painter = new Painter(viewer);
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);
        Runnable stop = ViewerWatch.start(viewer, snapshot -> {
            if (!highlighter.equals(snapshot.analysis().highlighter())) {
                highlighter = snapshot.analysis().highlighter();
                viewer.invalidateTextPresentation();
            }
        });
        unwatch = () -> {
            stop.run();
            painter.release();
        };
    }

    @Override
    public void uninstall() {
        unwatch.run();
        super.uninstall();
    }

    private final class Painter extends DefaultDamagerRepairer implements IDocumentListener {
        private final ITextViewer viewer;
        private boolean editsComment;

        Painter(ITextViewer viewer) {
            super(new RuleBasedScanner());
            this.viewer = viewer;
        }

        @Override
        public void setDocument(IDocument document) {
            release();
            super.setDocument(document);
            document.addPrenotifiedDocumentListener(this);
        }

        void release() {
            if (fDocument != null) {
                fDocument.removePrenotifiedDocumentListener(this);
            }
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            editsComment = Comments.delimitedNear(
                    fDocument.get(), new Range(event.getOffset(), event.getOffset() + event.getLength()));
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            int inserted = event.getText() == null ? 0 : event.getText().length();
            editsComment |=
                    Comments.delimitedNear(fDocument.get(), new Range(event.getOffset(), event.getOffset() + inserted));
        }

        /** The region to recolour: the edited lines, or all that follows if the edit has opened or closed a comment. */
        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            IRegion lines = super.getDamageRegion(partition, event, partitioningChanged);
            return editsComment ? new Region(lines.getOffset(), fDocument.getLength() - lines.getOffset()) : lines;
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion region) {
            Palette palette = Palette.of(viewer.getTextWidget());
            Range damage = new Range(region.getOffset(), region.getOffset() + region.getLength());
            presentation.setDefaultStyleRange(new StyleRange(damage.start(), damage.length(), null, null));
            for (Highlighter.Span span : highlighter.spans(fDocument.get(), damage)) {
                int start = Math.max(span.range().start(), damage.start());
                int end = Math.min(span.range().end(), damage.end());
                boolean isBold = span.style() == Style.KEYWORD || span.style() == Style.FUNCTION;
                presentation.addStyleRange(new StyleRange(
                        start, end - start, palette.colour(span.style()), null, isBold ? SWT.BOLD : SWT.NORMAL));
            }
        }
    }
}

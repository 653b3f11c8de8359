package org.lda.dsl.ui.outline;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ui.document.Editors;

/** Gives the Generic Editor an outline, if it shows an LDA file. */
public final class OutlineAdapter implements IAdapterFactory {
    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }

    @Override
    public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
        return Editors.viewerOf((IEditorPart) editor)
                .map(OutlinePage::new)
                .map(type::cast)
                .orElse(null);
    }
}

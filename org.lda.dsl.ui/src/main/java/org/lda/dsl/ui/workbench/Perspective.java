package org.lda.dsl.ui.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.lda.dsl.ui.results.ResultsView;

/** Files and outline on the left, so that the editor has the width for its results. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.17f, editor);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.35f, IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.64f, editor);
        for (String view : new String[] {ResultsView.ID, IPageLayout.ID_PROBLEM_VIEW, IPageLayout.ID_PROGRESS_VIEW}) {
            bottom.addView(view);
            layout.addShowViewShortcut(view);
        }
        layout.addNewWizardShortcut("org.lda.dsl.ui.newFile");
    }
}

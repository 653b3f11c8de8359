package org.lda.dsl.ui.wizard;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.lda.dsl.ui.LdaPlugin;

/** File > New > LDA File. */
public final class NewFileWizard extends BasicNewResourceWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection currentSelection) {
        super.init(workbench, currentSelection);
        setWindowTitle("New LDA File");
    }

    @Override
    public void addPages() {
        addPage(new NewFilePage(getSelection()));
    }

    @Override
    public boolean performFinish() {
        IFile file = ((NewFilePage) getStartingPage()).createNewFile();
        if (file == null) {
            return false;
        }
        selectAndReveal(file);
        try {
            IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
        } catch (PartInitException failure) {
            LdaPlugin.log("The new file could not be opened.", failure);
        }
        return true;
    }
}

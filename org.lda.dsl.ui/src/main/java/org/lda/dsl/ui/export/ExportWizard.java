package org.lda.dsl.ui.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.NamedFiles;
import org.lda.dsl.ui.document.Editors;

/** File > Export > LDA: the active editor's text, saved or not, for another program. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private Optional<ITextViewer> viewer = Optional.empty();
    private Optional<Path> source = Optional.empty();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export from LDA");
        IEditorPart editor =
                workbench.getActiveWorkbenchWindow().getActivePage().getActiveEditor();
        viewer = Editors.viewerOf(editor);
        if (viewer.isPresent()
                && editor.getEditorInput() instanceof IURIEditorInput input
                && "file".equals(input.getURI().getScheme())) {
            source = Optional.of(Path.of(input.getURI()));
        }
    }

    @Override
    public void addPages() {
        addPage(new ExportPage(viewer.isPresent(), source));
    }

    @Override
    public boolean performFinish() {
        ExportPage page = (ExportPage) getStartingPage();
        if (Files.exists(page.destination())
                && !MessageDialog.openConfirm(getShell(), "LDA", "Replace " + page.destination() + "?")) {
            return false;
        }
        String text = viewer.orElseThrow().getDocument().get();
        new ExportJob(
                        () -> SourceFile.of(text, NamedFiles.beside(source))
                                .soundPart()
                                .sources(),
                        page.target(),
                        page.destination())
                .schedule();
        return true;
    }
}

package org.lda.dsl.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.ide.pictures.Drawing;
import org.lda.dsl.ide.pictures.Svg;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.ResultFile;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.run.Reports;
import org.lda.dsl.text.AtomicFile;
import org.lda.dsl.ui.run.SharedWorker;

/** Takes a result out of the results view. A stale one stays in: outside, nothing would say that it is stale. */
public abstract class ExportHandler extends AbstractHandler {
    public static final class CopyText extends ExportHandler {
        @Override
        void export(Result result, ResultsView view, Shell shell) {
            toCopy(result, Result::text, ResultBrowser.Entry::text, view)
                    .ifPresent(display -> copy(result.warningLines("//") + Reports.text(display), shell));
        }
    }

    public static final class CopyLatex extends ExportHandler {
        @Override
        void export(Result result, ResultsView view, Shell shell) {
            toCopy(result, Result::latex, ResultBrowser.Entry::latex, view)
                    .ifPresent(display -> copy(result.warningLines("%") + Reports.latex(display), shell));
        }
    }

    public static final class SaveText extends ExportHandler {
        @Override
        void export(Result result, ResultsView view, Shell shell) {
            askName("Save Result as Text", "result.txt", shell)
                    .ifPresent(name -> Job.create("Saving an LDA result", monitor -> {
                                monitor.beginTask("", IProgressMonitor.UNKNOWN);
                                Optional<String> failure = new ResultFile(
                                                result, SharedWorker::read, monitor::subTask, monitor::isCanceled)
                                        .save(Path.of(name));
                                return monitor.isCanceled()
                                        ? Status.CANCEL_STATUS
                                        : failure.map(Status::error).orElse(Status.OK_STATUS);
                            })
                            .schedule());
        }
    }

    public static final class SavePicture extends ExportHandler {
        @Override
        void export(Result result, ResultsView view, Shell shell) {
            Optional<Drawing> drawing = view.tabs().drawing();
            if (drawing.isEmpty()) {
                MessageDialog.openInformation(
                        shell, "LDA", "Open a tab with a picture first, such as Staircase or Diagrams.");
                return;
            }
            askName("Save Picture as SVG or PNG", "picture.svg", shell)
                    .ifPresent(name -> save(drawing.get(), name, shell));
        }

        private static void save(Drawing drawing, String name, Shell shell) {
            String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
            try {
                switch (ending) {
                    case "svg" -> AtomicFile.write(Path.of(name), Svg.of(drawing));
                    case "png" -> AtomicFile.write(Path.of(name), DrawingPainter.png(drawing, shell.getDisplay()));
                    default ->
                        MessageDialog.openError(shell, "LDA", "Nothing was saved: the name must end in .svg or .png.");
                }
            } catch (IOException failure) {
                MessageDialog.openError(shell, "LDA", "The picture could not be saved: " + failure);
            }
        }
    }

    abstract void export(Result result, ResultsView view, Shell shell);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        var window = HandlerUtil.getActiveWorkbenchWindow(event);
        if (window.getActivePage().findView(ResultsView.ID) instanceof ResultsView view) {
            view.shown()
                    .filter(shown -> shown.state() == Shown.State.CURRENT)
                    .flatMap(Shown::result)
                    .ifPresentOrElse(
                            result -> export(result, view, window.getShell()),
                            () -> MessageDialog.openInformation(
                                    window.getShell(),
                                    "LDA",
                                    "There is no current result here. Run the command first."));
        }
        return null;
    }

    private static Optional<String> askName(String title, String proposal, Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFileName(proposal);
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open());
    }

    /** The whole result; of a large table the one entry on show, if the user agrees to that. */
    private static Optional<Printed> toCopy(
            Result result,
            Function<Result, Printed> whole,
            Function<ResultBrowser.Entry, Printed> part,
            ResultsView view) {
        if (result.listing() == null) {
            return Optional.of(whole.apply(result));
        }
        Shell shell = view.getSite().getShell();
        String refusal = "The table is too large for the clipboard; Save as Text writes all of it.";
        Optional<ResultBrowser.Entry> entry = view.browser().entry();
        if (entry.isEmpty()) {
            MessageDialog.openInformation(shell, "LDA", refusal);
        }
        return entry.filter(
                        one -> MessageDialog.openQuestion(shell, "LDA", refusal + "\n\nCopy only " + one.place() + "?"))
                .map(part);
    }

    private static void copy(String text, Shell shell) {
        Clipboard clipboard = new Clipboard(shell.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}

package org.lda.dsl.ui.wizard;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Eclipse's page for a new file, with a choice of what it starts from. */
final class NewFilePage extends WizardNewFileCreationPage {
    private static final String SKELETON_NAME = "a small recurrence";
    private static final String SKELETON = """
            ring R {
                indices n;
                functions f;
                parameters a;
            }

            system S in R {
                f(n+1) = (n + a)*f(n);
            }

            masters of S;
            reduce f(n+3) by S;
            """;

    private String start = SKELETON_NAME;

    NewFilePage(IStructuredSelection selection) {
        super("file", selection);
        setTitle("LDA File");
        setDescription("Create a file of difference equations.");
        setFileExtension("lda");
        setFileName("system.lda");
    }

    @Override
    protected void createAdvancedControls(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        new Label(row, SWT.NONE).setText("&Start from:");
        Combo choices = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().applyTo(choices);
        choices.add(SKELETON_NAME);
        Examples.names().forEach(choices::add);
        choices.select(0);
        choices.addListener(SWT.Modify, event -> start = choices.getText());
        super.createAdvancedControls(parent);
    }

    @Override
    protected InputStream getInitialContents() {
        return start.equals(SKELETON_NAME)
                ? new ByteArrayInputStream(SKELETON.getBytes(StandardCharsets.UTF_8))
                : Examples.open(start);
    }
}

package org.lda.dsl.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.pictures.Drawing;
import org.lda.dsl.ide.pictures.Picture;
import org.lda.dsl.ide.results.LatexLines;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.run.Reports;

/** One result in its forms, a tab for each that it has. */
public final class ResultTabs {
    /** Wrapping a longer line takes the widget seconds. */
    private static final int LONGEST_LINE = 2_000;

    private final CTabFolder folder;
    private final FormulaPane formulas;
    private final StyledText text;
    private final PicturePane staircase;
    private final PicturePane stencil;
    private final PicturePane sectors;
    private @Nullable Result shown;

    ResultTabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        formulas = new FormulaPane(folder);
        text = new StyledText(folder, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 8, 8, 8);
        text.setWrapIndent(32);
        staircase = new PicturePane(folder);
        stencil = new PicturePane(folder);
        sectors = new PicturePane(folder);
    }

    public FormulaPane formulas() {
        return formulas;
    }

    /** The picture in the open tab, if that has one. */
    public Optional<Drawing> drawing() {
        CTabItem open = folder.getSelection();
        return List.of(staircase, stencil, sectors).stream()
                .filter(pane -> open != null && pane.control().equals(open.getControl()))
                .findFirst()
                .flatMap(PicturePane::drawing);
    }

    Control control() {
        return folder;
    }

    @SuppressWarnings("ReferenceEquality") // Results are large, and an unchanged one is the same object.
    void show(@Nullable Result result) {
        if (result == shown) {
            return;
        }
        shown = result;
        String open = folder.getSelection() == null ? "" : folder.getSelection().getText();
        for (CTabItem tab : folder.getItems()) {
            tab.getControl().setVisible(false);
            tab.dispose();
        }
        if (result != null) {
            formulas.show(LatexLines.of(result.latex()));
            addTab("Formulas", formulas.control(), open);
            text.setText(Reports.text(result.text()).replaceAll("(.{" + LONGEST_LINE + "}\\S*) (?=[-+] )", "$1\n    "));
            addTab("Text", text, open);
            addPictures("Staircase", staircase, Picture.staircases(result), open);
            addPictures("Stencil", stencil, Picture.stencils(result), open);
            addPictures("Sectors", sectors, Picture.sectors(result), open);
        }
    }

    private void addPictures(String title, PicturePane pane, List<Picture> pictures, String open) {
        pane.show(pictures);
        if (!pictures.isEmpty()) {
            addTab(title, pane.control(), open);
        }
    }

    private void addTab(String title, Control content, String open) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
        if (title.equals(open) || folder.getItemCount() == 1) {
            folder.setSelection(tab);
        }
    }
}

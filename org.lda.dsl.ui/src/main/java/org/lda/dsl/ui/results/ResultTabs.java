package org.lda.dsl.ui.results;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.ide.pictures.Drawing;
import org.lda.dsl.ide.pictures.Picture;
import org.lda.dsl.ide.results.LatexLines;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.run.Reports;

/** One result in its forms, a tab for each that it has. */
public final class ResultTabs {
    /** The longest line that is shown unbroken, because wrapping a longer one takes the widget seconds. */
    private static final int LONGEST_LINE = 2_000;

    /** The widget would measure all of a longer text to wrap it, so that is broken into short lines beforehand. */
    private static final int LONGEST_WRAPPED = 20_000;

    private static final int SHORT_LINE = 70;

    private final CTabFolder folder;
    private final FormulaPane formulas;
    private final StyledText text;
    private final Map<String, PicturePane> pictures = new HashMap<>();
    private String open = "";

    ResultTabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        formulas = new FormulaPane(folder);
        text = new StyledText(folder, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 8, 8, 8);
        text.setWrapIndent(32);
    }

    public FormulaPane formulas() {
        return formulas;
    }

    /** The picture in the open tab, if that has one. */
    public Optional<Drawing> drawing() {
        CTabItem open = folder.getSelection();
        return pictures.values().stream()
                .filter(pane -> open != null && pane.control().equals(open.getControl()))
                .findFirst()
                .flatMap(PicturePane::drawing);
    }

    Control control() {
        return folder;
    }

    void show(@Nullable Result result) {
        if (result == null) {
            clear();
            return;
        }
        showFormulas(result.text(), result.latex());
        addPictures(result);
    }

    void showFormulas(Printed plain, Printed latex) {
        clear();
        formulas.show(LatexLines.of(latex));
        addTab("Formulas", formulas.control());
        String whole = Reports.text(plain);
        text.setText("");
        text.setWordWrap(whole.length() <= LONGEST_WRAPPED);
        text.setText(broken(whole, text.getWordWrap() ? LONGEST_LINE : SHORT_LINE));
        addTab("Text", text);
    }

    private void clear() {
        open = folder.getSelection() == null ? open : folder.getSelection().getText();
        for (CTabItem tab : folder.getItems()) {
            tab.getControl().setVisible(false);
            tab.dispose();
        }
    }

    /** Breaks long lines before a sign. */
    private static String broken(String text, int width) {
        StringBuilder broken = new StringBuilder();
        int column = 0;
        for (int at = 0; at < text.length(); at++) {
            boolean breaks = column >= width && (text.startsWith(" + ", at) || text.startsWith(" - ", at));
            broken.append(breaks ? "\n   " : "").append(text.charAt(at));
            column = breaks || text.charAt(at) == '\n' ? 0 : column + 1;
        }
        return broken.toString();
    }

    void addPictures(Result result) {
        Picture.of(result).forEach((title, own) -> {
            PicturePane pane = pictures.computeIfAbsent(title, key -> new PicturePane(folder));
            pane.show(own);
            addTab(title, pane.control());
        });
    }

    private void addTab(String title, Control content) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
        if (title.equals(open) || folder.getItemCount() == 1) {
            folder.setSelection(tab);
        }
    }
}

package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;
import static org.lda.tests.workbench.Screen.keys;
import static org.lda.tests.workbench.Screen.type;
import static org.lda.tests.workbench.Screen.ui;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;
import org.lda.dsl.ide.highlighting.Highlighter.Style;
import org.lda.dsl.ui.colouring.Palette;
import org.lda.dsl.ui.navigation.OccurrenceMarks;

class EditingTest extends WorkbenchCase {
    private static final String FILE = RING + "system S in R {\n    f(k+1, n) = a*f(k, n);\n}\n\nbasis of S;\n";

    @Test
    void markersComeAndGoWhileTyping() throws Exception {
        Editor editor = open(FILE);
        editor.select("= a|*");
        type("b");
        awaitEqual(List.of("ab"), editor::errors);
        Screen.photograph("marker");
        keys("BackSpace");
        awaitEqual(List.of(), editor::errors);
    }

    @Test
    void aFunctionCompletesWithLinkedArguments() throws Exception {
        Editor editor = open(FILE);
        editor.select("f(k, n)|;");
        type(" + ");
        keys("ctrl+space");
        awaitEqual(List.of("f(k, n)  a function", "k  an index", "n  an index", "a  a parameter"), Editor::proposals);
        Screen.photograph("assist");
        type("f");
        Editor.choose("f(k, n)");
        awaitEqual("k", editor::selection);
        keys("Tab");
        type("n+3");
        awaitEqual(FILE.replace("f(k, n);", "f(k, n) + f(k, n+3);"), editor::text);
    }

    @Test
    void aTemplateWritesADeclaration() throws Exception {
        Editor editor = open(FILE);
        keys("ctrl+End");
        type("sy");
        keys("ctrl+space");
        await(Editor::proposals, proposals -> proposals.size() == 2);
        Screen.photograph("templates");
        Editor.choose("system extends");
        awaitEqual("Special", editor::selection);
        type("T");
        awaitEqual(FILE + "system T extends S {\n    set a = 0;\n}", editor::text);
    }

    @Test
    void hoversExplainNamesAndKeywords() throws Exception {
        Editor editor = open(FILE);
        Screen.point(editor.locate("= |a*"));
        await(EditingTest::hoverText, text -> text.contains("a is a parameter of ring R."));
        Screen.photograph("hover");
        Screen.point(editor.locate("ba|sis"));
        await(EditingTest::hoverText, text -> text.contains("minimal Janet-like Gröbner basis"));
    }

    @Test
    void f3GoesToTheDeclaration() throws Exception {
        Editor editor = open(FILE);
        editor.select("basis of |S");
        keys("F3");
        awaitEqual(editor.offsetOf("system |S"), () -> editor.viewer().getSelectedRange().x);
    }

    @Test
    void occurrencesAndRenamingSpareAnEqualNameOfAnotherRing() throws Exception {
        String other = "ring Q { indices a; functions g; }\n";
        Editor editor = open(FILE + other);
        editor.select("= |a*");
        awaitEqual(List.of("a", "a"), () -> editor.marked(OccurrenceMarks.TYPE));
        keys("shift+alt+r");
        awaitEqual("a", editor::selection);
        type("mass");
        Screen.photograph("rename");
        keys("Return");
        awaitEqual(FILE.replaceAll("\\ba\\b", "mass") + other, editor::text);
    }

    @Test
    void theOutlineFollowsTheTextAndLeadsIntoIt() throws Exception {
        Editor editor = open(FILE);
        awaitEqual(List.of("R", "S", "basis of S"), EditingTest::outline);
        keys("ctrl+End");
        type("masters of S;");
        awaitEqual(List.of("R", "S", "basis of S", "masters of S"), EditingTest::outline);
        Screen.click(
                ui(() -> Screen.centre(outlineTree(), outlineTree().getItem(1).getBounds())), 1);
        awaitEqual(editor.offsetOf("system |S"), () -> editor.viewer().getSelectedRange().x);
    }

    @Test
    void declarationsFoldAndStayFoldedThroughAnEdit() throws Exception {
        Editor editor = open(FILE);
        awaitEqual(
                true,
                () -> editor.viewer()
                        .getProjectionAnnotationModel()
                        .getAnnotationIterator()
                        .hasNext());
        editor.select("ring |R");
        keys("ctrl+KP_Subtract");
        String folded = FILE.replace(RING, "ring R {\n\n");
        awaitEqual(folded, () -> editor.widget().getText());
        keys("ctrl+End");
        type("masters of S;");
        await(EditingTest::outline, labels -> labels.contains("masters of S"));
        assertEquals(folded + "masters of S;", ui(() -> editor.widget().getText()));
    }

    @Test
    void aKeyJumpsToTheMatchingBracket() throws Exception {
        Editor editor = open(FILE);
        editor.select("f(|k+1");
        keys("ctrl+shift+p");
        awaitEqual(editor.offsetOf("k+1, n|)"), () -> editor.viewer().getSelectedRange().x);
    }

    @Test
    void aKeyTogglesCommentsAndAnotherFormats() throws Exception {
        Editor editor =
                open("ring R{indices k,n;functions f;parameters a;}system S in R{f( k + 1,n )=a * f(k,n);}basis of S;");
        keys("ctrl+shift+f");
        awaitEqual(FILE, editor::text);
        editor.select("= |a*");
        keys("ctrl+slash");
        awaitEqual(FILE.replace("    f(k+1", "    // f(k+1"), editor::text);
        keys("ctrl+slash");
        awaitEqual(FILE, editor::text);
    }

    @Test
    void coloursFollowRolesAndAnOpenedComment() throws Exception {
        Editor editor = open(FILE.replaceAll("\\ba\\b", "set"));
        Palette light = new Palette(false);
        assertNotEquals(light.colour(Style.KEYWORD), light.colour(Style.PARAMETER));
        awaitEqual(light.colour(Style.PARAMETER), () -> colourAt(editor, "= |set"));
        awaitEqual(light.colour(Style.KEYWORD), () -> colourAt(editor, "|basis"));
        editor.select("|system");
        type("/*");
        awaitEqual(light.colour(Style.COMMENT), () -> colourAt(editor, "|basis"));
        keys("BackSpace", "BackSpace");
        awaitEqual(light.colour(Style.KEYWORD), () -> colourAt(editor, "|basis"));
    }

    private static Color colourAt(Editor editor, String piece) {
        StyleRange style = editor.widget().getStyleRangeAtOffset(editor.offsetOf(piece));
        return style == null ? null : style.foreground;
    }

    private static String hoverText() {
        return String.join(
                "\n",
                Screen.inPopUps(StyledText.class).stream()
                        .map(StyledText::getText)
                        .toList());
    }

    private static Tree outlineTree() {
        ContentOutline view = (ContentOutline) Screen.page().findView(IPageLayout.ID_OUTLINE);
        return view.getCurrentPage().getControl() instanceof Tree tree ? tree : null;
    }

    private static List<String> outline() {
        return outlineTree() == null
                ? List.of()
                : Arrays.stream(outlineTree().getItems()).map(TreeItem::getText).toList();
    }
}

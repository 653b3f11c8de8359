package org.lda.dsl.model;

import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Range;

/** Finds where the objects of a parsed file stand in its text. */
public final class Syntax {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_\\u2080-\\u2089]*");

    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\u0085]+");

    private Syntax() {}

    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** Returns the object's range, without the comments and spaces around it. */
    public static Range range(EObject object) {
        return range(NodeModelUtils.findActualNodeFor(object));
    }

    public static Range range(INode node) {
        return new Range(node.getOffset(), node.getEndOffset());
    }

    /** Tells whether there is a syntax error inside the object, so that its model may not be what the text says. */
    public static boolean isBroken(EObject object) {
        if (!((XtextResource) object.eResource()).getParseResult().hasSyntaxErrors()) {
            return false;
        }
        for (INode node : NodeModelUtils.findActualNodeFor(object).getAsTreeIterable()) {
            if (node.getSyntaxErrorMessage() != null) {
                return true;
            }
        }
        return false;
    }

    public static int line(EObject object) {
        return NodeModelUtils.findActualNodeFor(object).getStartLine();
    }

    /** Returns the object's text on one line, without comments. */
    public static String text(EObject object) {
        return SPACE.matcher(Comments.without(source(object))).replaceAll(" ").strip();
    }

    private static String source(EObject object) {
        INode node = NodeModelUtils.findActualNodeFor(object);
        return range(node).in(node.getRootNode().getText());
    }
}

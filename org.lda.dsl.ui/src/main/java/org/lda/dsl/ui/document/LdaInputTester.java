package org.lda.dsl.ui.document;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;

/** Tells plugin.xml whether an editor shows a .lda file, inside the workspace or not. */
public final class LdaInputTester extends PropertyTester {
    public static boolean isLda(String fileName) {
        return fileName.regionMatches(true, fileName.length() - 4, ".lda", 0, 4);
    }

    @Override
    public boolean test(Object input, String property, Object[] arguments, Object expected) {
        return isLda(((IEditorInput) input).getName());
    }
}

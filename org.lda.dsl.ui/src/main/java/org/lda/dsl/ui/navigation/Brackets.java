package org.lda.dsl.ui.navigation;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Shows the partner of the bracket at the caret. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super("()[]{}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }
}

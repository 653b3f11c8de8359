package org.lda.dsl.ide.analysis;

import java.util.List;
import org.lda.dsl.ide.highlighting.Highlighter;
import org.lda.dsl.ide.hints.LeadingTerms;
import org.lda.dsl.ide.navigation.Structure;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Range;

/** Everything that an editor shows about a text before any command is run. */
public record Analysis(
        SourceFile file,
        Highlighter highlighter,
        LeadingTerms leadingTerms,
        List<Structure.Node> outline,
        List<Range> folds) {
    public static Analysis of(SourceFile file) {
        return new Analysis(
                file, Highlighter.of(file), LeadingTerms.of(file), Structure.outline(file), Structure.folds(file));
    }
}

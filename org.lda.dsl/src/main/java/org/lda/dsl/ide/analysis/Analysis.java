package org.lda.dsl.ide.analysis;

import java.util.List;
import org.lda.dsl.ide.highlighting.Highlighter;
import org.lda.dsl.ide.hints.LeadingTerms;
import org.lda.dsl.ide.navigation.Structure;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Range;

/** All that an editor shows of a text before anything is run. */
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

package org.lda.dsl.ide.navigation;

import java.util.ArrayList;
import java.util.List;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Range;

/** Gives a file's outline, and the ranges that can be folded. */
public final class Structure {
    public enum Kind {
        RING,
        RANKING,
        SYSTEM,
        COMMAND,
        EQUATION,
        CLAUSE
    }

    /** An entry of the outline. A click on it reveals the selection, which is the name if there is one. */
    public record Node(Kind kind, String label, Range range, Range selection, List<Node> children) {}

    private Structure() {}

    public static List<Node> outline(SourceFile file) {
        return file.model().getStatements().stream().map(Outline::node).toList();
    }

    /** Returns the statements and comments that take more than one line. */
    public static List<Range> folds(SourceFile file) {
        List<Range> folds = new ArrayList<>();
        file.model().getStatements().forEach(statement -> folds.add(Syntax.range(statement)));
        folds.addAll(Comments.in(file.text()));
        folds.removeIf(
                range -> file.lines().lineOf(range.start()) == file.lines().lineOf(range.end()));
        return folds.stream().map(file.lines()::wholeLines).toList();
    }
}

package org.lda.dsl.ide.formatting;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Lines;
import org.lda.dsl.text.Range;

/** Comments lines out, or uncomments them if all of them are comments. Blank lines are left alone. */
public final class LineComments {
    private static final Pattern LINE = Pattern.compile("^([ \t]*)(?=\\S)(// ?)?", Pattern.MULTILINE);

    private LineComments() {}

    public static List<Edit> toggle(String text, Range selection) {
        Lines lines = new Lines(text);
        // A selection of whole lines ends at the start of the next, which it does not include.
        int last = Math.max(selection.start(), selection.end() - 1);
        List<MatchResult> starts = LINE.matcher(text)
                .region(lines.lineStart(selection.start()), text.length())
                .results()
                .takeWhile(line -> line.start() <= last)
                .toList();
        if (starts.stream().allMatch(line -> line.group(2) != null)) {
            return starts.stream()
                    .map(line -> new Edit(new Range(line.start(2), line.end(2)), ""))
                    .toList();
        }
        int column =
                starts.stream().mapToInt(line -> line.group(1).length()).min().orElse(0);
        return starts.stream()
                .map(line -> Edit.insertion(line.start() + column, "// "))
                .toList();
    }
}

package org.lda.dsl.ide.fixes;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;

/** Makes edits that respect a file's comments, indentation and line ends. */
record Layout(SourceFile file) {
    /** Matches the rest of a line if that holds nothing but comments. */
    private static final Pattern LINE_TAIL =
            Pattern.compile("[ \t]*(?:/\\*(?:(?!\\*/)[^\r\n])*\\*/[ \t]*)*(?://[^\r\n]*)?(?=[\r\n]|\\z)");

    private static final Pattern BLANK_TAIL = Pattern.compile("[ \t]*(?:\r\n?|\n)");

    /** Replaces code; the comments inside it move in front of the replacement. */
    Edit replace(Range range, String replacement) {
        StringBuilder text = new StringBuilder();
        for (Range comment : Comments.in(file.text())) {
            if (range.covers(comment)) {
                String words = comment.in(file.text());
                text.append(words).append(words.startsWith("//") ? newLine(range.start()) : " ");
            }
        }
        // In "reduce(f(n))by S" only the brackets keep the words apart, so the replacement needs spaces.
        String before = !replacement.isEmpty() && isWordAt(range.start() - 1) ? " " : "";
        return new Edit(
                range, before + text + replacement + (!replacement.isEmpty() && isWordAt(range.end()) ? " " : ""));
    }

    private boolean isWordAt(int offset) {
        return 0 <= offset
                && offset < file.text().length()
                && Character.isLetter(file.text().charAt(offset));
    }

    /** Removes an object, and its line if nothing else is on it. */
    Edit remove(EObject object) {
        Range range = Syntax.range(object);
        Edit edit = replace(range, "");
        int lineStart = file.lines().lineStart(range.start());
        Matcher tail =
                BLANK_TAIL.matcher(file.text()).region(range.end(), file.text().length());
        if (edit.replacement().isEmpty()
                && file.text().substring(lineStart, range.start()).isBlank()
                && tail.lookingAt()) {
            return new Edit(new Range(lineStart, tail.end()), "");
        }
        return edit;
    }

    /** Puts lines after an object and its trailing comment, indented like it. */
    Edit linesAfter(EObject object, String lines) {
        Range range = Syntax.range(object);
        Matcher tail =
                LINE_TAIL.matcher(file.text()).region(range.end(), file.text().length());
        String newLine = newLine(range.start());
        String text = newLine + lines.replace("\n", newLine);
        // Code that follows on the same line must not end up inside a new comment.
        return tail.lookingAt() ? Edit.insertion(tail.end(), text) : Edit.insertion(range.end(), text + newLine);
    }

    private String newLine(int offset) {
        return file.lines().delimiter() + file.lines().indentation(offset);
    }
}

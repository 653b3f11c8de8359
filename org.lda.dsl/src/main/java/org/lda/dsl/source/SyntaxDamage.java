package org.lda.dsl.source;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.lda.dsl.lda.Declaration;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Decoding;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Nesting;
import org.lda.dsl.text.Range;

/** How far the syntax errors of a file reach: the statements that cannot be parsed, and those that they may belong to. */
final class SyntaxDamage {
    /** A text with more broken statements is hardly a file of LDA, and is not worth the search for sound ones. */
    private static final int MOST_BROKEN = 100;

    private final SourceFile file;
    private final List<SoundPart.Broken> broken = new ArrayList<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Map<String, Diagnostic> byName = new HashMap<>();
    /** The statements that may be cut short, each under the offset at which it ends. */
    private final Map<Integer, Diagnostic> byEnd = new HashMap<>();

    SyntaxDamage(SourceFile file) {
        this.file = file;
        if (!file.hasErrors() || !file.hasSyntaxErrors()) {
            return;
        }
        if (file.text().length() <= Decoding.MOST_CHARACTERS) {
            search();
        }
        if (broken.isEmpty() || broken.size() > MOST_BROKEN) {
            broken.clear();
            broken.add(new SoundPart.Broken(
                    new Range(0, file.text().length()), file.diagnostics().get(0), true));
            errors.clear();
            errors.addAll(file.diagnostics());
        }
    }

    private void search() {
        int endOfPrevious = 0;
        for (Segment segment : Segment.of(file.text())) {
            if (!parses(segment.range().in(file.text()))) {
                Diagnostic error = add(segment);
                if (segment.mayContinueStatement()) {
                    byEnd.putIfAbsent(endOfPrevious, error);
                }
                if (broken.size() > MOST_BROKEN) {
                    return;
                }
            }
            if (!segment.isEmptyStatement()) {
                endOfPrevious = segment.range().end();
            }
        }
    }

    private static boolean parses(String text) {
        if (Nesting.excess(text).isPresent()) {
            return false;
        }
        IParseResult parsed = Language.service(IParser.class).parse(new StringReader(text));
        return !parsed.hasSyntaxErrors() && parsed.getRootNode().getTotalLength() == text.length();
    }

    /** Records a broken segment, and returns its first error. */
    private Diagnostic add(Segment segment) {
        Range range = segment.range();
        List<Diagnostic> found = file.diagnostics().stream()
                .filter(error -> range.covers(error.range()))
                .toList();
        if (found.isEmpty()) {
            // The parser of the whole file has given up before this segment.
            String alone = blanked(file.text().substring(0, range.end()), List.of(new Range(0, range.start())));
            found = SourceFile.of(alone).diagnostics();
        }
        Diagnostic first = (found.isEmpty() ? file.diagnostics() : found).get(0);
        errors.addAll(found.isEmpty() ? List.of(first) : found);
        broken.add(new SoundPart.Broken(range, first, segment.mayHoldCommands()));
        segment.declaredNames().forEach(name -> byName.putIfAbsent(name, first));
        return first;
    }

    List<SoundPart.Broken> broken() {
        return List.copyOf(broken);
    }

    List<Diagnostic> errors() {
        return List.copyOf(errors);
    }

    /** The file with spaces in the place of its broken statements, so that all lines and offsets stay. */
    SourceFile remainder() {
        return broken.isEmpty()
                ? file
                : SourceFile.of(
                        blanked(
                                file.text(),
                                broken.stream().map(SoundPart.Broken::range).toList()),
                        file.files());
    }

    /** The error of a broken statement that may have been meant to declare the name. */
    Optional<Diagnostic> ofName(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** The error that puts a statement of the remainder in doubt: it may be cut short, or its name may be declared twice. */
    Optional<Diagnostic> of(Statement statement) {
        return Optional.ofNullable(byEnd.get(Syntax.range(statement).end()))
                .or(() -> statement instanceof Declaration declaration
                        ? ofName(declaration.getName())
                        : Optional.empty());
    }

    private static String blanked(String text, List<Range> ranges) {
        char[] characters = text.toCharArray();
        for (Range range : ranges) {
            for (int i = range.start(); i < range.end(); i++) {
                if (characters[i] != '\n' && characters[i] != '\r') {
                    characters[i] = ' ';
                }
            }
        }
        return new String(characters);
    }
}

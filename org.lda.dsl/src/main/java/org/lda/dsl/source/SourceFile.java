package org.lda.dsl.source;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.lda.dsl.lda.Model;
import org.lda.dsl.model.ImpliedNames;
import org.lda.dsl.program.Program;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Decoding;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Lines;
import org.lda.dsl.text.NamedFiles;
import org.lda.dsl.text.Nesting;
import org.lda.dsl.text.Range;
import org.lda.dsl.text.Sources;
import org.lda.dsl.validation.SyntaxMessages;

/** A text, parsed, linked, lowered and validated: where every tool starts. It does not change afterwards. */
public final class SourceFile {

    private final String text;
    private final NamedFiles files;
    private final Lines lines;
    private final Model model;
    private final Program program;
    private final List<Diagnostic> diagnostics;
    private final Supplier<SoundPart> soundPart = Suppliers.memoize(() -> new SoundPart(this));

    private SourceFile(String text, NamedFiles files) {
        this.text = text;
        this.files = files;
        this.lines = new Lines(text);
        Optional<Diagnostic> excess = excess();
        XtextResource resource = parse(excess.isPresent() ? "" : text);
        this.model = (Model) resource.getParseResult().getRootASTElement();
        resource.getResourceSet().getLoadOptions().put(NamedFiles.class, files);
        ImpliedNames.addTo(model);
        this.program = Program.of(model);
        if (excess.isPresent()) {
            this.diagnostics = List.of(excess.get());
        } else {
            // After a syntax error the model is only the parser's guess, so it is not validated.
            this.diagnostics = (hasSyntaxErrors() ? syntaxErrors(resource) : validate(resource))
                    .sorted(Comparator.comparingInt(
                            diagnostic -> diagnostic.range().start()))
                    .toList();
        }
    }

    /** For a text that is stored nowhere. */
    public static SourceFile of(String text) {
        return of(Sources.of(text));
    }

    public static SourceFile of(Sources sources) {
        return of(sources.text(), NamedFiles.of(sources.files()));
    }

    public static SourceFile of(String text, NamedFiles files) {
        return new SourceFile(text, files);
    }

    /** Another text in the same place. */
    public SourceFile edited(String other) {
        return of(other, files.again());
    }

    public NamedFiles files() {
        return files;
    }

    public Sources sources() {
        return new Sources(text, files.contents());
    }

    /** The limit of length or of nesting that the text exceeds, if any. Such a text would overwhelm the parser. */
    private Optional<Diagnostic> excess() {
        if (text.length() > Decoding.MOST_CHARACTERS) {
            return Optional.of(diagnostic(
                    true,
                    Codes.LIMIT,
                    "The file is longer than the limit of " + Decoding.MOST_CHARACTERS + " characters.",
                    new Range(0, 0)));
        }
        return Nesting.excess(text)
                .map(place -> diagnostic(
                        true,
                        Codes.LIMIT,
                        "This expression is nested more deeply than the limit of " + Nesting.LIMIT + " levels.",
                        place));
    }

    private static XtextResource parse(String text) {
        var resource = (XtextResource)
                Language.service(XtextResourceSet.class).createResource(URI.createURI("memory:/input.lda"));
        try {
            resource.load(new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return resource;
    }

    public String text() {
        return text;
    }

    public Lines lines() {
        return lines;
    }

    public Model model() {
        return model;
    }

    public Program program() {
        return program;
    }

    /** The errors and warnings, in the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** What can be run in spite of the errors. After a syntax error, the first call analyses the text once more. */
    public SoundPart soundPart() {
        return soundPart.get();
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Whether the model may differ from what the text says. */
    public boolean hasSyntaxErrors() {
        IParseResult parsed = ((XtextResource) model.eResource()).getParseResult();
        return parsed.hasSyntaxErrors() || parsed.getRootNode().getTotalLength() != text.length();
    }

    /** The first syntax error of each line, since the later ones are mostly the parser's attempts to recover. */
    private Stream<Diagnostic> syntaxErrors(XtextResource resource) {
        Map<Integer, Diagnostic> byLine = new HashMap<>();
        for (INode node : resource.getParseResult().getSyntaxErrors()) {
            Diagnostic error = diagnostic(
                    true, Codes.SYNTAX, node.getSyntaxErrorMessage().getMessage(), SyntaxMessages.place(node));
            byLine.putIfAbsent(error.line(), error);
        }
        return byLine.values().stream();
    }

    private Stream<Diagnostic> validate(XtextResource resource) {
        return Language.service(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                .stream()
                .map(issue -> diagnostic(
                        issue.getSeverity() == Severity.ERROR,
                        issue.getCode(),
                        issue.getMessage(),
                        new Range(issue.getOffset(), issue.getOffset() + issue.getLength())));
    }

    private Diagnostic diagnostic(boolean isError, String code, String message, Range range) {
        return lines.diagnostic(
                isError,
                code,
                message,
                new Range(Math.min(range.start(), text.length()), Math.min(range.end(), text.length())));
    }
}

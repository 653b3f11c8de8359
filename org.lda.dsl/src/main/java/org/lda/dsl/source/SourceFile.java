package org.lda.dsl.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lowering.Program;
import org.lda.dsl.validation.Codes;

/** A text, parsed, linked, lowered and validated: where every tool starts. It does not change afterwards. */
public final class SourceFile {
    private final String text;
    private final Lines lines;
    private final Model model;
    private final Program program;
    private final List<Diagnostic> diagnostics;

    private SourceFile(String text, String parsed, List<Diagnostic> known) {
        this.text = text;
        this.lines = new Lines(text);
        XtextResource resource = parse(parsed);
        this.model = (Model) resource.getParseResult().getRootASTElement();
        this.program = Program.of(model);
        this.diagnostics = known.isEmpty() ? validate(resource) : known;
    }

    public static SourceFile of(String text) {
        try {
            return new SourceFile(text, text, List.of());
        } catch (StackOverflowError tooDeep) {
            String message = "An expression is nested more deeply than the limit of the stack allows.";
            return new SourceFile(text, "", List.of(new Lines(text).diagnostic(true, Codes.LIMIT, message, deepest(text))));
        }
    }

    /** Parses without validating. */
    public static XtextResource parse(String text) {
        var resource = (XtextResource) Language.service(XtextResourceSet.class).createResource(URI.createURI("memory:/input.lda"));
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

    /** In the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** After a syntax error the model is a guess, so only syntax errors count, and one to a line. */
    private List<Diagnostic> validate(XtextResource resource) {
        boolean broken = resource.getParseResult().hasSyntaxErrors();
        List<Diagnostic> found = new ArrayList<>();
        if (broken) {
            Set<Integer> reported = new HashSet<>();
            resource.getParseResult().getSyntaxErrors().forEach(node -> {
                Diagnostic error = diagnostic(true, Codes.SYNTAX, node.getSyntaxErrorMessage().getMessage(), node.getOffset(), node.getLength());
                if (reported.add(error.line())) {
                    found.add(error);
                }
            });
        } else {
            for (Issue issue : Language.service(IResourceValidator.class).validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)) {
                found.add(diagnostic(issue.getSeverity() == Severity.ERROR, issue.getCode(), issue.getMessage(), issue.getOffset(), issue.getLength()));
            }
        }
        found.sort(Comparator.comparingInt(diagnostic -> diagnostic.range().start()));
        return List.copyOf(found);
    }

    private Diagnostic diagnostic(boolean isError, String code, String message, int offset, int length) {
        int start = Math.min(offset, text.length());
        return lines.diagnostic(isError, code, message, new Range(start, Math.min(start + length, text.length())));
    }

    private static Range deepest(String text) {
        int depth = 0;
        int record = 0;
        int place = 0;
        for (int offset = 0; offset < text.length(); offset++) {
            depth += text.charAt(offset) == '(' ? 1 : text.charAt(offset) == ')' ? -1 : 0;
            if (depth > record) {
                record = depth;
                place = offset;
            }
        }
        return new Range(place, place + 1);
    }
}

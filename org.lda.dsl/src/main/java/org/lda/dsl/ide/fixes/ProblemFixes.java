package org.lda.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.expressions.Calls;
import org.lda.dsl.lda.Bound;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Setting;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolClause;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.Vanishing;
import org.lda.dsl.model.ImpliedNames;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.Language;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.source.Tokens;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;
import org.lda.dsl.text.Spelling;

/** Fixes for the errors at the caret or, if it is on none, on its line. */
final class ProblemFixes {
    private final SourceFile file;
    private final List<Fix> fixes = new ArrayList<>();

    private ProblemFixes(SourceFile file) {
        this.file = file;
    }

    static List<Fix> at(SourceFile file, Range selection) {
        List<Diagnostic> near = file.diagnostics().stream()
                .filter(diagnostic -> file.lines().spansLineOf(diagnostic.range(), selection.start()))
                .toList();
        List<Diagnostic> touched = near.stream()
                .filter(diagnostic -> diagnostic.range().touches(selection.start()))
                .toList();
        ProblemFixes result = new ProblemFixes(file);
        for (Diagnostic diagnostic : touched.isEmpty() ? near : touched) {
            if (diagnostic.code().equals(Codes.SYNTAX) && file.hasSyntaxErrors()) {
                result.fixes.addAll(new SyntaxFixes(file, diagnostic.range()).all());
            }
            Tokens.at(file, diagnostic.range().start()).ifPresent(token -> result.addFor(diagnostic.code(), token));
        }
        return result.fixes;
    }

    private void addFor(String code, ILeafNode token) {
        EObject owner = token.getSemanticElement();
        if (code.equals(Codes.UNKNOWN_NAME)
                && token.getParent().getGrammarElement() instanceof CrossReference reference) {
            addCorrections(token, owner, GrammarUtil.getReference(reference, owner.eClass()));
            addDeclaration(token.getText(), owner);
        } else if (code.equals(Codes.TOO_FEW_DENOMINATORS) && owner instanceof FamilyDeclaration family) {
            fixes.add(new FamilyFixes(file, family).addNumerators());
        } else if (code.equals(Codes.MISSING_KINEMATICS) && owner instanceof FamilyDeclaration family) {
            fixes.add(new FamilyFixes(file, family).addKinematics());
        } else if (code.equals(Codes.MISPLACED) && owner instanceof Call call) {
            addProduct(call, token);
        } else if (code.equals(Codes.BACKWARD_SHIFT)) {
            fixes.addAll(DirectionFixes.of(file, owner));
        } else if (code.equals(Codes.MISSING_STEPS)) {
            Optional.ofNullable(Models.ringAt(owner))
                    .filter(ring -> !(ring instanceof FamilyDeclaration))
                    .ifPresent(this::addSteps);
        } else if (code.equals(Codes.ARGUMENT) && !(owner instanceof Bound)) {
            addReordering(EcoreUtil2.getContainerOfType(owner.eContainer(), Call.class));
        }
    }

    private void addCorrections(ILeafNode token, EObject owner, EReference reference) {
        List<String> known = new ArrayList<>();
        for (IEObjectDescription candidate : Language.service(IScopeProvider.class)
                .getScope(owner, reference)
                .getAllElements()) {
            boolean isFunction = candidate.getEObjectOrProxy() instanceof Symbol symbol && Models.isFunction(symbol);
            if (owner instanceof Call ? isFunction : !(isFunction && owner instanceof Reference)) {
                known.add(candidate.getName().toString());
            }
        }
        for (String name : Spelling.nearest(token.getText(), known)) {
            fixes.add(Fix.immediate(
                    "Change '" + token.getText() + "' to '" + name + "'", new Edit(Syntax.range(token), name)));
        }
    }

    private void addDeclaration(String name, EObject owner) {
        RingDeclaration ring = Models.ringAt(owner);
        Vanishing vanishing = EcoreUtil2.getContainerOfType(owner, Vanishing.class);
        if (owner instanceof Reference && vanishing != null) {
            List<Symbol> variables = vanishing.getVariables();
            fixes.add(Fix.immediate(
                    "Declare '" + name + "' with 'for all'",
                    variables.isEmpty()
                            ? Edit.insertion(
                                    Syntax.range(vanishing.getPattern()).end(), " for all " + name)
                            : appended(variables, name)));
        } else if (ring != null && owner instanceof Call && !(ring instanceof FamilyDeclaration)) {
            fixes.add(Fix.immediate(
                    "Declare '" + name + "' as a function", declaration(file, ring, SymbolKind.FUNCTION, name)));
        } else if (ring != null && (owner instanceof Reference || owner instanceof Setting)) {
            fixes.add(Fix.immediate(
                    "Declare '" + name + "' as a parameter", declaration(file, ring, SymbolKind.PARAMETER, name)));
        }
        if (ring instanceof FamilyDeclaration && owner instanceof Reference && EcoreUtil.isAncestor(ring, owner)) {
            fixes.add(Fix.immediate(
                    "Declare '" + name + "' as an external momentum",
                    declaration(file, ring, SymbolKind.EXTERNAL, name)));
        }
    }

    /** Adds names to a ring's clause, or a clause for them. */
    static Edit declaration(SourceFile file, RingDeclaration ring, SymbolKind kind, String names) {
        List<Symbol> declared = ImpliedNames.written(Models.symbols(ring, kind));
        return declared.isEmpty()
                ? clause(file, ring, kind.getLiteral() + " " + names + ";")
                : appended(declared, names);
    }

    static Edit clause(SourceFile file, RingDeclaration ring, String clause) {
        List<SymbolClause> clauses = ImpliedNames.written(ring.getClauses());
        Range range = Syntax.range(ring);
        if (clauses.isEmpty()
                || file.lines().lineOf(range.start()) == file.lines().lineOf(range.end())) {
            return Edit.insertion(range.end() - 1, clause + " ");
        }
        return new Layout(file).linesAfter(clauses.get(clauses.size() - 1), clause);
    }

    /** For k(n+1), where k is no function. */
    private void addProduct(Call call, ILeafNode name) {
        Symbol symbol = Models.resolved(call.getFunction());
        if (symbol != null
                && !Models.isFunction(symbol)
                && Models.kindOf(symbol) != SymbolKind.DERIVATIVE
                && call.getArguments().size() == 1
                && Syntax.text(call).endsWith(")")) {
            String sign = Models.kindOf(symbol) == SymbolKind.OPERATOR ? " @ " : "*";
            fixes.add(Fix.immediate("Insert '" + sign.strip() + "'", Edit.insertion(name.getEndOffset(), sign)));
        }
    }

    private void addSteps(RingDeclaration ring) {
        String clause = "steps "
                + String.join(
                        ", ",
                        Collections.nCopies(
                                Models.symbols(ring, SymbolKind.INDEX).size(), "h")) + ";";
        List<Edit> edits = new ArrayList<>(List.of(new Layout(file)
                .linesAfter(Models.symbols(ring, SymbolKind.INDEX).get(0).eContainer(), clause)));
        if (Models.symbols(ring).stream().noneMatch(symbol -> symbol.getName().equals("h"))) {
            edits.add(declaration(file, ring, SymbolKind.PARAMETER, "h"));
        }
        fixes.add(new Fix("Add '" + clause + "' to the ring", engine -> edits));
    }

    private static Edit appended(List<Symbol> list, String names) {
        return Edit.insertion(Syntax.range(list.get(list.size() - 1)).end(), ", " + names);
    }

    private void addReordering(@Nullable Call call) {
        if (call == null) {
            return;
        }
        file.program().system(Models.systemAt(call)).ifPresent(system -> {
            List<Expression> arguments = call.getArguments();
            List<Integer> places = arguments.stream()
                    .map(new Calls(system.ring())::indexOf)
                    .flatMap(Optional::stream)
                    .distinct()
                    .toList();
            if (places.size() == arguments.size()) {
                List<Edit> edits = new ArrayList<>();
                for (int i = 0; i < places.size(); i++) {
                    edits.add(new Edit(
                            Syntax.range(arguments.get(places.get(i))),
                            Syntax.range(arguments.get(i)).in(file.text())));
                }
                fixes.add(
                        new Fix("Put the arguments of " + call.getFunction().getName() + " in order", engine -> edits));
            }
        });
    }
}

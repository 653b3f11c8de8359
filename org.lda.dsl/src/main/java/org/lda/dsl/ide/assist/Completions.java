package org.lda.dsl.ide.assist;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.TextRegion;
import org.eclipse.xtext.xbase.lib.Pair;
import org.lda.dsl.ide.LdaIdeSetup;
import org.lda.dsl.ide.assist.Proposal.Kind;
import org.lda.dsl.ide.navigation.Keywords;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.CutClause;
import org.lda.dsl.lda.Declaration;
import org.lda.dsl.lda.DenominatorClause;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.KinematicsClause;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.PdeDeclaration;
import org.lda.dsl.lda.Point;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.SequenceCommand;
import org.lda.dsl.lda.StepsClause;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.lda.Vanishing;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.model.ImpliedNames;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.source.Tokens;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Range;

/** Computes content assist. Xtext says which grammar elements may follow, and the ring in scope supplies the names. */
public final class Completions {
    private static final Injector SERVICES = new LdaIdeSetup().createInjector();

    private final SourceFile file;
    private final Range word;
    private final EObject place;
    private final Optional<RingDeclaration> ring;
    private final Set<Proposal> proposals;

    private Completions(SourceFile file, Range word, ContentAssistContext context, Set<Proposal> proposals) {
        this.file = file;
        this.word = word;
        this.place = context.getCurrentModel() == null ? file.model() : context.getCurrentModel();
        this.ring = Optional.ofNullable(Models.ringAt(place));
        this.proposals = proposals;
    }

    public static List<Proposal> at(SourceFile file, int offset) {
        if (isInComment(file, offset) || isInPowers(file, offset)) {
            return List.of();
        }
        int start = Tokens.wordAt(file, offset).map(token -> token.getOffset()).orElse(offset);
        Range word = new Range(start, offset);
        String prefix = word.in(file.text());
        ContentAssistContextFactory factory = SERVICES.getInstance(ContentAssistContextFactory.class);
        factory.setPool(MoreExecutors.newDirectExecutorService());
        Set<Proposal> proposals = new LinkedHashSet<>();
        // Asking at the word's start keeps a half-typed word from being taken for a finished name.
        for (ContentAssistContext context : factory.create(file.text(), new TextRegion(start, 0), start, (XtextResource)
                file.model().eResource())) {
            if (context.getPrefix().isEmpty()) {
                context.getFirstSetGrammarElements().forEach(new Completions(file, word, context, proposals)::propose);
            }
        }
        return proposals.stream()
                .filter(proposal -> proposal.text().regionMatches(true, 0, prefix, 0, prefix.length()))
                // Offering the word that is already there would only make Enter ambiguous.
                .filter(proposal -> !proposal.text().equals(prefix))
                .sorted(Comparator.comparing(Proposal::kind))
                .toList();
    }

    private static boolean isInComment(SourceFile file, int offset) {
        return Tokens.at(file, offset - 1)
                .filter(token -> Tokens.isComment(token)
                        && (offset < token.getEndOffset() || token.getText().startsWith("//")))
                .isPresent();
    }

    /**
     * Nothing is proposed among an integral's plain powers: they are one token, inside which the parser has no place.
     */
    private static boolean isInPowers(SourceFile file, int offset) {
        return Tokens.at(file, offset)
                .filter(token -> token.getOffset() < offset
                        && token.getSemanticElement() instanceof Call call
                        && token.getText().equals(call.getPowers()))
                .isPresent();
    }

    private void propose(AbstractElement element) {
        if (element instanceof Keyword keyword
                && Tokens.isKeyword(keyword)
                && (!isForFamilies(keyword) || hasIntegerPowers())) {
            // A template for a whole statement is offered only for the keyword that starts it.
            proposeKeyword(
                    keyword.getValue(),
                    !(GrammarUtil.containingRule(keyword) instanceof EnumRule) && !isInsideCommand());
        } else if (element instanceof Assignment assignment
                && assignment.getTerminal() instanceof CrossReference reference) {
            switch (GrammarUtil.containingRule(assignment).getName()) {
                case "Call" ->
                    symbols(SymbolKind.FUNCTION, SymbolKind.SOURCE)
                            .forEach(isInPde() ? this::proposeSymbol : this::proposeCall);
                case "EliminateCommand" -> proposeSymbolsOrDeclarations(reference, SymbolKind.FUNCTION);
                case "SequenceCommand" -> proposeSymbolsOrDeclarations(reference, SymbolKind.INDEX);
                case "StagesClause" -> symbols(SymbolKind.FUNCTION).forEach(this::proposeSymbol);
                case "RingSymbol" -> symbols(SymbolKind.INDEX).forEach(this::proposeSymbol);
                case "DerivativeCommand" -> proposeSymbolsOrDeclarations(reference, SymbolKind.PARAMETER);
                case "ShiftPower" -> {
                    // Operators are not proposed here, since patterns are usually written with arguments.
                }
                case "Primary" -> proposeOperands();
                case "Setting", "PointValue", "Expansion" ->
                    symbols(SymbolKind.PARAMETER).forEach(this::proposeSymbol);
                case "Block" -> symbols(SymbolKind.FUNCTION, SymbolKind.INDEX).forEach(this::proposeSymbol);
                default -> proposeDeclarations(reference);
            }
        }
    }

    private static boolean isForFamilies(Keyword keyword) {
        return switch (GrammarUtil.containingRule(keyword).getName()) {
            case "Point", "Expansion" -> true;
            case "ReduceCommand" -> Set.of("all", "from").contains(keyword.getValue());
            default -> false;
        };
    }

    private void proposeSymbolsOrDeclarations(CrossReference reference, SymbolKind kind) {
        if (reference.getType().getClassifier().equals(LdaPackage.Literals.SYMBOL)) {
            symbols(kind).forEach(this::proposeSymbol);
        } else {
            proposeDeclarations(reference);
        }
    }

    private boolean isInsideCommand() {
        String before = Comments.without(file.text().substring(0, word.start())).strip();
        return !before.isEmpty() && ";{}".indexOf(before.charAt(before.length() - 1)) < 0;
    }

    private void proposeKeyword(String keyword, boolean startsStatement) {
        String detail = Keywords.explanation(keyword).orElse("");
        String newLine = file.lines().delimiter() + file.lines().indentation(word.start());
        List<Pair<String, String>> templates =
                startsStatement ? new Templates(file.model(), word.start(), ring).of(keyword) : List.of();
        templates.forEach(template -> proposals.add(Proposal.of(
                Kind.TEMPLATE,
                template.getKey(),
                detail,
                word,
                template.getValue().replace("\n", newLine))));
        if (templates.isEmpty()) {
            proposals.add(Proposal.of(Kind.KEYWORD, keyword, detail, word, keyword));
        }
    }

    private void proposeOperands() {
        boolean inArguments = isInArguments();
        if (EcoreUtil2.getContainerOfType(place, FamilyDeclaration.class) != null) {
            (inArguments ? symbols() : symbols(SymbolKind.LOOP, SymbolKind.EXTERNAL, SymbolKind.PARAMETER))
                    .forEach(this::proposeSymbol);
        } else if (EcoreUtil2.getContainerOfType(place, RingDeclaration.class) != null) {
            symbols(SymbolKind.PARAMETER).forEach(this::proposeSymbol);
        } else if (isInPde()) {
            symbols(SymbolKind.INDEX, SymbolKind.PARAMETER).forEach(this::proposeSymbol);
            proposeKeyword("diff", true);
        } else if (hasIntegerPowers()) {
            (inArguments ? symbols() : symbols(SymbolKind.PARAMETER)).forEach(this::proposeSymbol);
        } else {
            (inArguments
                            ? symbols(SymbolKind.INDEX)
                            : symbols(SymbolKind.INDEX, SymbolKind.PARAMETER, SymbolKind.OPERATOR))
                    .forEach(this::proposeSymbol);
        }
        if (!isInPde() && !hasIntegerPowers()) {
            proposals.addAll(SequenceProposals.at(place, word, file));
        }
        Vanishing vanishing = EcoreUtil2.getContainerOfType(place, Vanishing.class);
        if (inArguments && vanishing != null) {
            vanishing.getVariables().stream()
                    .filter(variable -> variable.getName() != null)
                    .forEach(this::proposeSymbol);
        }
    }

    private boolean isInPde() {
        return EcoreUtil2.getContainerOfType(place, PdeDeclaration.class) != null;
    }

    private boolean hasIntegerPowers() {
        return Optional.ofNullable(Models.systemAt(place))
                        .orElseGet(() -> Templates.nearest(file.model(), word.start(), SystemDeclaration.class))
                instanceof FamilyDeclaration;
    }

    private boolean isInArguments() {
        Call call = EcoreUtil2.getContainerOfType(place, Call.class);
        if (call == null || Builtin.of(call.getFunction()).isPresent()) {
            return false;
        }
        String soFar = file.text().substring(Math.min(Syntax.range(call).start(), word.start()), word.start());
        return soFar.chars()
                        .map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0)
                        .sum()
                > 0;
    }

    private void proposeCall(Symbol function) {
        RingDeclaration owner = EcoreUtil2.getContainerOfType(function, RingDeclaration.class);
        if (!isInArguments()
                && EcoreUtil2.getContainerOfType(place, Point.class) == null
                && EcoreUtil2.getContainerOfType(place, CutClause.class) == null
                && EcoreUtil2.getContainerOfType(place, DenominatorClause.class) == null
                && EcoreUtil2.getContainerOfType(place, KinematicsClause.class) == null
                && EcoreUtil2.getContainerOfType(place, StepsClause.class) == null) {
            List<String> stops = hasIntegerPowers() && owner instanceof FamilyDeclaration family
                    ? Templates.topPowers(family)
                    : Models.indicesOf(function);
            String arguments = stops.stream().map(stop -> "«" + stop + "»").collect(Collectors.joining(", "));
            boolean hasArguments = file.text().startsWith("(", word.end());
            proposals.add(Proposal.of(
                    Kind.FUNCTION,
                    Models.plainCall(function),
                    Models.role(function),
                    word,
                    function.getName() + (hasArguments ? "" : "(" + arguments + ")")));
        }
    }

    private void proposeSymbol(Symbol symbol) {
        proposals.add(Proposal.of(Kind.SYMBOL, symbol.getName(), Models.role(symbol), word, symbol.getName()));
    }

    private void proposeDeclarations(CrossReference reference) {
        for (Declaration declaration : Models.statements(file.model(), Declaration.class)) {
            if (reference.getType().getClassifier().isInstance(declaration)
                    && declaration.getName() != null
                    && !declaration.equals(place)
                    && (!reference.getType().getClassifier().equals(LdaPackage.Literals.DECLARATION)
                            || SequenceProposals.isHome(declaration))) {
                proposals.add(Proposal.of(Kind.DECLARATION, declaration.getName(), "", word, declaration.getName()));
            }
        }
    }

    /** A {@code reduce} that has not yet named its system is taken to mean the nearest one. */
    private List<Symbol> symbols(SymbolKind... kinds) {
        List<Symbol> symbols = new ArrayList<>();
        ring.or(() -> Optional.ofNullable(Templates.nearest(file.model(), word.start(), SystemDeclaration.class))
                        .map(Models::ringAt))
                .or(() -> Optional.ofNullable(EcoreUtil2.getContainerOfType(place, SequenceCommand.class))
                        .map(command -> Templates.nearest(file.model(), word.start(), RingDeclaration.class)))
                .ifPresent(found -> List.of(kinds).forEach(kind -> symbols.addAll(Models.symbols(found, kind))));
        Stream.ofNullable(EcoreUtil2.getContainerOfType(place, Command.class))
                .flatMap(command -> Models.furtherSymbols(command).stream())
                .filter(symbol -> List.of(kinds).contains(Models.kindOf(symbol)))
                .forEach(symbols::add);
        // The implied operator names exist so that results are valid input, and would only clutter the list.
        symbols.removeIf(symbol -> ImpliedNames.isImplied(symbol) && Models.kindOf(symbol) == SymbolKind.OPERATOR);
        return symbols;
    }
}

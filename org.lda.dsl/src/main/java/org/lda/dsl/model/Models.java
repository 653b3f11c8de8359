package org.lda.dsl.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Declaration;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.JointCommand;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.PdeDeclaration;
import org.lda.dsl.lda.RankingDeclaration;
import org.lda.dsl.lda.ReducingCommand;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.SequenceCommand;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolClause;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.lda.Vanishing;

/** Navigation in a parsed file. All of it copes with half-typed text and unknown names. */
public final class Models {
    public static final int MOST_GENERATIONS = 1_000;

    private Models() {}

    /** The target of a reference; null if it is missing or unknown. */
    public static <T extends EObject> @Nullable T resolved(@Nullable T target) {
        return target == null || target.eIsProxy() ? null : target;
    }

    /** The statements of one type in the file that holds the context. */
    public static <T extends Statement> List<T> statements(EObject context, Class<T> type) {
        return EcoreUtil2.typeSelect(
                EcoreUtil2.getContainerOfType(context, Model.class).getStatements(), type);
    }

    /** A system's ancestors, oldest first, and itself. A cycle is cut where it closes, and a line just beyond the limit. */
    public static List<SystemDeclaration> lineage(SystemDeclaration system) {
        Set<SystemDeclaration> youngestFirst = new LinkedHashSet<>();
        SystemDeclaration next = system;
        while (next != null && youngestFirst.size() <= MOST_GENERATIONS && youngestFirst.add(next)) {
            next = resolved(next.getParent());
        }
        List<SystemDeclaration> lineage = new ArrayList<>(youngestFirst);
        Collections.reverse(lineage);
        return lineage;
    }

    /** The system that holds an object, or on which the command that holds it works. */
    public static @Nullable SystemDeclaration systemAt(EObject object) {
        Command command = EcoreUtil2.getContainerOfType(object, Command.class);
        if (command instanceof SequenceCommand sequence) {
            return resolved(sequence.getHome()) instanceof SystemDeclaration home ? home : null;
        }
        return command != null
                ? resolved(command.getSystem())
                : EcoreUtil2.getContainerOfType(object, SystemDeclaration.class);
    }

    /** The one that a command names, and then the others, as far as they are known. */
    public static List<SystemDeclaration> systems(Command command) {
        return Stream.concat(
                        Stream.ofNullable(systemAt(command)),
                        command instanceof JointCommand joint ? joint.getOthers().stream() : Stream.empty())
                .filter(system -> !system.eIsProxy())
                .toList();
    }

    /** What a command adds to the names of its ring: the integrals and parameters of its other families, and the names that its point implies. */
    public static List<Symbol> furtherSymbols(Command command) {
        Stream<Symbol> ofOthers = systems(command).stream()
                .skip(1)
                .filter(FamilyDeclaration.class::isInstance)
                .flatMap(other -> symbols((FamilyDeclaration) other).stream())
                .filter(symbol -> isFunction(symbol) || kindOf(symbol) == SymbolKind.PARAMETER);
        return Stream.concat(
                        ofOthers,
                        command instanceof ReducingCommand reducing
                                ? impliedParameters(reducing).stream()
                                : Stream.empty())
                .toList();
    }

    public static List<Symbol> impliedParameters(ReducingCommand command) {
        return Stream.ofNullable(command.getPoint())
                .flatMap(point -> point.getClauses().stream())
                .flatMap(clause -> clause.getSymbols().stream())
                .toList();
    }

    /** The ring whose names are in scope at an object. */
    public static @Nullable RingDeclaration ringAt(EObject object) {
        SystemDeclaration system = systemAt(object);
        if (system != null) {
            SystemDeclaration root = lineage(system).get(0);
            return root instanceof FamilyDeclaration family ? family : resolved(root.getRing());
        }
        SequenceCommand sequence = EcoreUtil2.getContainerOfType(object, SequenceCommand.class);
        if (sequence != null) {
            return resolved(sequence.getHome()) instanceof RingDeclaration home ? home : null;
        }
        PdeDeclaration pde = EcoreUtil2.getContainerOfType(object, PdeDeclaration.class);
        if (pde != null) {
            return resolved(pde.getRing());
        }
        RankingDeclaration ranking = EcoreUtil2.getContainerOfType(object, RankingDeclaration.class);
        return ranking != null
                ? resolved(ranking.getRing())
                : EcoreUtil2.getContainerOfType(object, RingDeclaration.class);
    }

    public static List<Symbol> symbols(RingDeclaration ring) {
        return ring.getClauses().stream()
                .flatMap(clause -> clause.getSymbols().stream())
                .filter(symbol -> symbol.getName() != null)
                .toList();
    }

    public static List<Symbol> symbols(RingDeclaration ring, SymbolKind kind) {
        return symbols(ring).stream().filter(symbol -> kindOf(symbol) == kind).toList();
    }

    public static List<String> names(RingDeclaration ring, SymbolKind kind) {
        return symbols(ring, kind).stream().map(Symbol::getName).toList();
    }

    /** Null for what no ring declares, such as a variable of a vanishing pattern. */
    public static @Nullable SymbolKind kindOf(Symbol symbol) {
        return symbol.eContainer() instanceof SymbolClause clause ? clause.getKind() : null;
    }

    public static boolean isInPattern(EObject object) {
        return EcoreUtil2.getContainerOfType(object, Vanishing.class) != null;
    }

    /** What a symbol is, for a sentence: "an index". */
    public static String role(Symbol symbol) {
        SymbolKind kind = kindOf(symbol);
        if (kind == null) {
            return symbol.eContainer() instanceof Model
                    ? "a built-in function"
                    : symbol.eContainer() instanceof Call
                            ? "the variable of a sum"
                            : symbol.eContainer() instanceof SequenceCommand ? "a new sequence" : "a pattern variable";
        }
        return switch (kind) {
            case INDEX -> "an index";
            case FUNCTION -> "a function";
            case PARAMETER -> "a parameter";
            case OPERATOR -> "a shift operator";
            case SOURCE -> "a source";
            case DERIVATIVE -> "the derivative of a pde";
            case LOOP -> "a loop momentum";
            case EXTERNAL -> "an external momentum";
        };
    }

    /** A function at its indices, unshifted: "f(k, n)". */
    public static String plainCall(Symbol function) {
        return function.getName() + "(" + String.join(", ", indicesOf(function)) + ")";
    }

    /** Those on which a function depends, in the ring's order. */
    public static List<String> indicesOf(Symbol function) {
        return symbols((RingDeclaration) function.eContainer().eContainer(), SymbolKind.INDEX).stream()
                .filter(index ->
                        function.getIndices().isEmpty() || function.getIndices().contains(index))
                .map(Symbol::getName)
                .toList();
    }

    /** Unknown or a source. */
    public static boolean isFunction(Symbol symbol) {
        return kindOf(symbol) == SymbolKind.FUNCTION || kindOf(symbol) == SymbolKind.SOURCE;
    }

    public static boolean isMomentum(Symbol symbol) {
        return kindOf(symbol) == SymbolKind.LOOP || kindOf(symbol) == SymbolKind.EXTERNAL;
    }

    /** Such as "ring Grid". */
    public static String title(Declaration declaration) {
        String noun = declaration instanceof FamilyDeclaration
                ? "family"
                : declaration instanceof RingDeclaration
                        ? "ring"
                        : declaration instanceof SystemDeclaration
                                ? "system"
                                : declaration instanceof PdeDeclaration ? "pde" : "ranking";
        return declaration.getName() == null ? "this " + noun : noun + " " + declaration.getName();
    }

    public static List<Expression> propagators(FamilyDeclaration family) {
        return denominators(family, false).toList();
    }

    /** The propagators and then the numerators, wherever their clauses stand. */
    public static List<Expression> denominators(FamilyDeclaration family) {
        return Stream.concat(denominators(family, false), denominators(family, true))
                .toList();
    }

    private static Stream<Expression> denominators(FamilyDeclaration family, boolean numerators) {
        return family.getDenominators().stream()
                .filter(clause -> clause.isNumerators() == numerators)
                .flatMap(clause -> clause.getExpressions().stream());
    }
}

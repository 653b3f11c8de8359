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

/** Helps to navigate a parsed file. Every method copes with half-typed text and unknown names. */
public final class Models {
    public static final int MOST_GENERATIONS = 1_000;

    private Models() {}

    /** Returns the target of a reference, or null if it is missing or unknown. */
    public static <T extends EObject> @Nullable T resolved(@Nullable T target) {
        return target == null || target.eIsProxy() ? null : target;
    }

    /** Returns the statements of one type in the file that holds the context. */
    public static <T extends Statement> List<T> statements(EObject context, Class<T> type) {
        return EcoreUtil2.typeSelect(
                EcoreUtil2.getContainerOfType(context, Model.class).getStatements(), type);
    }

    /**
     * Returns a system's ancestors, oldest first, and then the system itself. The list stops where a cycle would close,
     * or as soon as it is longer than the limit.
     */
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

    /** Returns the system that holds an object or, for an object in a command, the system that the command is about. */
    public static @Nullable SystemDeclaration systemAt(EObject object) {
        Command command = EcoreUtil2.getContainerOfType(object, Command.class);
        if (command instanceof SequenceCommand sequence) {
            return resolved(sequence.getHome()) instanceof SystemDeclaration home ? home : null;
        }
        return command != null
                ? resolved(command.getSystem())
                : EcoreUtil2.getContainerOfType(object, SystemDeclaration.class);
    }

    /** Returns all the systems or families that a command names, in its order, without those that are unknown. */
    public static List<SystemDeclaration> systems(Command command) {
        return Stream.concat(
                        Stream.ofNullable(systemAt(command)),
                        command instanceof JointCommand joint ? joint.getOthers().stream() : Stream.empty())
                .filter(system -> !system.eIsProxy())
                .toList();
    }

    /**
     * Returns the names that a command can use beyond those of its ring: the integrals and parameters of its further
     * families, and the new names of its {@code at} clause.
     */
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

    /** Returns the ring whose names are in scope at an object. */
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

    /** Returns null for a symbol that no ring declares, such as a variable of a vanishing pattern. */
    public static @Nullable SymbolKind kindOf(Symbol symbol) {
        return symbol.eContainer() instanceof SymbolClause clause ? clause.getKind() : null;
    }

    public static boolean isInPattern(EObject object) {
        return EcoreUtil2.getContainerOfType(object, Vanishing.class) != null;
    }

    /** Says what a symbol is, in words that fit into a sentence, such as "an index". */
    public static String role(Symbol symbol) {
        return Nouns.ofSymbol(symbol);
    }

    /** Writes a function at its unshifted indices, such as "f(k, n)". */
    public static String plainCall(Symbol function) {
        return function.getName() + "(" + String.join(", ", indicesOf(function)) + ")";
    }

    /** Returns the indices on which a function depends, in the ring's order. */
    public static List<String> indicesOf(Symbol function) {
        return symbols((RingDeclaration) function.eContainer().eContainer(), SymbolKind.INDEX).stream()
                .filter(index ->
                        function.getIndices().isEmpty() || function.getIndices().contains(index))
                .map(Symbol::getName)
                .toList();
    }

    /** Both unknown functions and sources count as functions. */
    public static boolean isFunction(Symbol symbol) {
        return kindOf(symbol) == SymbolKind.FUNCTION || kindOf(symbol) == SymbolKind.SOURCE;
    }

    public static boolean isMomentum(Symbol symbol) {
        return kindOf(symbol) == SymbolKind.LOOP || kindOf(symbol) == SymbolKind.EXTERNAL;
    }

    /** Names a declaration for a message, such as "ring Grid". */
    public static String title(Declaration declaration) {
        String noun = Nouns.ofDeclaration(declaration);
        return declaration.getName() == null ? "this " + noun : noun + " " + declaration.getName();
    }

    public static List<Expression> propagators(FamilyDeclaration family) {
        return denominators(family, false).toList();
    }

    /** Returns the propagators and then the numerators, in whichever order their clauses stand. */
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

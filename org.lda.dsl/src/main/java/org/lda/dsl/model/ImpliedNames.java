package org.lda.dsl.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.LdaFactory;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.ReducingCommand;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolClause;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.lda.Vanishing;

/**
 * Adds to a parsed file the symbols that exist without being declared, such as d in a family. They have no place in the
 * text.
 */
public final class ImpliedNames {
    /** The dimension of a family's integrals. */
    public static final String DIMENSION = "d";

    private ImpliedNames() {}

    public static void addTo(Model model) {
        Sequences.addImplied(model);
        Models.statements(model, FamilyDeclaration.class).forEach(ImpliedNames::addTo);
        Models.statements(model, RingDeclaration.class).forEach(ImpliedNames::addOperators);
        Models.statements(model, ReducingCommand.class).stream()
                .filter(command -> command.getPoint() != null)
                .forEach(ImpliedNames::addTo);
    }

    public static boolean isImplied(EObject object) {
        return NodeModelUtils.getNode(object) == null;
    }

    public static <T extends EObject> List<T> written(List<T> objects) {
        return objects.stream().filter(object -> !isImplied(object)).toList();
    }

    /**
     * A family is also a ring. It has one function of its own name, the parameter d, and an index for each denominator.
     */
    private static void addTo(FamilyDeclaration family) {
        if (!Models.names(family, SymbolKind.PARAMETER).contains(DIMENSION)) {
            add(family, SymbolKind.PARAMETER, List.of(DIMENSION));
        }
        if (family.getName() != null) {
            add(family, SymbolKind.FUNCTION, List.of(family.getName()));
        }
        if (Models.symbols(family, SymbolKind.INDEX).isEmpty()) {
            List<String> taken =
                    Models.symbols(family).stream().map(Symbol::getName).toList();
            add(
                    family,
                    SymbolKind.INDEX,
                    Stream.iterate("a", prefix -> prefix + "a")
                            .map(prefix -> IntStream.rangeClosed(
                                            1, Models.denominators(family).size())
                                    .mapToObj(number -> prefix + number)
                                    .toList())
                            .filter(names -> Collections.disjoint(names, taken))
                            .findFirst()
                            .orElseThrow());
        }
    }

    /**
     * Declares the new names of a command: the variable of its series and the names in the value of d, unless a family
     * has them. References are not linked yet, so the names are read from the text.
     */
    private static void addTo(ReducingCommand command) {
        Set<String> names = new LinkedHashSet<>();
        Stream.ofNullable(command.getExpansion())
                .forEach(series -> names.addAll(written(series, LdaPackage.Literals.EXPANSION__VARIABLE)));
        command.getPoint().getValues().stream()
                .filter(value -> written(value, LdaPackage.Literals.POINT_VALUE__PARAMETER)
                        .contains(DIMENSION))
                .flatMap(value -> EcoreUtil2.getAllContentsOfType(value, Reference.class).stream())
                .forEach(reference -> names.addAll(written(reference, LdaPackage.Literals.REFERENCE__SYMBOL)));
        Models.systems(command).stream()
                .filter(FamilyDeclaration.class::isInstance)
                .flatMap(family -> Models.symbols((FamilyDeclaration) family).stream())
                .map(Symbol::getName)
                .forEach(names::remove);
        command.getPoint().getClauses().add(clause(SymbolKind.PARAMETER, List.copyOf(names)));
    }

    private static List<String> written(EObject object, EReference reference) {
        return NodeModelUtils.findNodesForFeature(object, reference).stream()
                .map(NodeModelUtils::getTokenText)
                .toList();
    }

    /**
     * Declares diff, and operators such as θ_x if the ring has none, because results use them and must be valid input.
     * An implied name never takes the place of a declared one.
     */
    private static void addOperators(RingDeclaration ring) {
        Set<String> taken =
                Models.symbols(ring).stream().map(Symbol::getName).collect(Collectors.toCollection(HashSet::new));
        if (!taken.contains("diff")) {
            add(ring, SymbolKind.DERIVATIVE, List.of("diff"));
        }
        // The variables of patterns are declared names too.
        Models.statements(ring, SystemDeclaration.class).stream()
                .flatMap(system -> EcoreUtil2.typeSelect(system.getMembers(), Vanishing.class).stream())
                .flatMap(pattern -> pattern.getVariables().stream())
                .forEach(variable -> taken.add(variable.getName()));
        if (Models.symbols(ring, SymbolKind.OPERATOR).isEmpty()) {
            List<String> names = new ArrayList<>();
            for (String index : Models.names(ring, SymbolKind.INDEX)) {
                names.add(Stream.iterate("θ_" + index, name -> "θ" + name)
                        .filter(taken::add)
                        .findFirst()
                        .orElseThrow());
            }
            add(ring, SymbolKind.OPERATOR, names);
        }
    }

    /**
     * Adds the clause in front, so that a clash of names is reported at the later one, which is written in the text.
     */
    private static void add(RingDeclaration ring, SymbolKind kind, List<String> names) {
        ring.getClauses().add(0, clause(kind, names));
    }

    private static SymbolClause clause(SymbolKind kind, List<String> names) {
        SymbolClause clause = LdaFactory.eINSTANCE.createSymbolClause();
        clause.setKind(kind);
        for (String name : names) {
            Symbol symbol = LdaFactory.eINSTANCE.createSymbol();
            symbol.setName(name);
            clause.getSymbols().add(symbol);
        }
        return clause;
    }
}

package org.lda.dsl.expressions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.eclipse.emf.ecore.EObject;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.ImpliedNames;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Role;

/**
 * Lowers the declarations of rings. A faulty ring is mostly refused silently, because the validators say what is wrong
 * with it.
 */
public final class Rings {
    /** The number of names is limited because every term of a coefficient has room for an exponent of each. */
    static final int MOST_NAMES = 2_000;

    private Rings() {}

    public static void checkSize(RingDeclaration ring) {
        if (Models.symbols(ring).size() > MOST_NAMES) {
            throw new Refusal(
                    Codes.LIMIT,
                    "This declares more names than the limit of " + MOST_NAMES + ".",
                    ring,
                    LdaPackage.Literals.DECLARATION__NAME);
        }
    }

    public static void checkSubgrids(Set<GridFunction> subgrids, EObject place) {
        if (subgrids.size() > MOST_NAMES) {
            throw new Refusal(
                    Codes.LIMIT, "The functions lie on more subgrids than the limit of " + MOST_NAMES + ".", place);
        }
    }

    public static DifferenceRing lower(RingDeclaration ring) {
        return lower(ring, Set.of());
    }

    /**
     * Lowers a ring in which each function has a copy for each of its subgrids. A function that has none lies on the
     * grid itself.
     */
    public static DifferenceRing lower(RingDeclaration ring, Set<GridFunction> subgrids) {
        checkSize(ring);
        if (Syntax.isBroken(ring)
                || Models.symbols(ring, SymbolKind.INDEX).isEmpty()
                || Models.symbols(ring, SymbolKind.FUNCTION).isEmpty()
                || ring.getDirections().size() > 1) {
            throw Refusal.silent();
        }
        List<GridFunction> functions = Stream.of(SymbolKind.FUNCTION, SymbolKind.SOURCE)
                .flatMap(kind -> Models.symbols(ring, kind).stream())
                .flatMap(function -> subgridsOf(function, ring, subgrids))
                .toList();
        Map<String, Role> roles = new LinkedHashMap<>();
        functions.stream()
                .filter(function -> !function.isPlain())
                .forEach(function -> roles.put(function.key(), function));
        return named(
                Models.names(ring, SymbolKind.INDEX),
                functions.stream().map(GridFunction::key).toList(),
                Models.names(ring, SymbolKind.PARAMETER),
                direction(ring),
                roles);
    }

    private static Stream<GridFunction> subgridsOf(Symbol function, RingDeclaration ring, Set<GridFunction> subgrids) {
        List<GridFunction> own = subgrids.stream()
                .filter(subgrid -> subgrid.name().equals(function.getName()))
                .sorted(GridFunction.BY_OFFSETS)
                .toList();
        if (!own.isEmpty()) {
            return own.stream();
        }
        List<String> all = Models.names(ring, SymbolKind.INDEX);
        List<String> indices = function.getIndices().isEmpty() ? all : Models.indicesOf(function);
        if (!function.getIndices().isEmpty()
                && (Models.kindOf(function) != SymbolKind.SOURCE
                        || !indices.equals(function.getIndices().stream()
                                .map(Symbol::getName)
                                .toList()))) {
            throw Refusal.silent();
        }
        return Stream.of(new GridFunction(
                function.getName(),
                all.stream()
                        .map(index -> Optional.of(BigFraction.ZERO).filter(zero -> indices.contains(index)))
                        .toList()));
    }

    public static Direction direction(RingDeclaration ring) {
        return ring.getDirections().stream()
                .map(clause -> Direction.valueOf(clause.getDirection().getName()))
                .findFirst()
                .orElse(ring instanceof FamilyDeclaration ? Direction.BOTH : Direction.FORWARD);
    }

    /** Returns a ring in which integrals have integer powers. The dimension must be among the parameters. */
    public static DifferenceRing ofIntegrals(List<String> families, List<String> parameters) {
        return named(
                List.of(), families, parameters, Direction.BOTH, Map.of(ImpliedNames.DIMENSION, Role.Kind.DIMENSION));
    }

    public static DifferenceRing named(
            List<String> indices,
            List<String> functions,
            List<String> parameters,
            Direction direction,
            Map<String, Role> roles) {
        try {
            return new DifferenceRing(indices, functions, parameters, direction).withRoles(roles);
        } catch (IllegalArgumentException missingOrRepeatedNames) {
            throw Refusal.silent();
        }
    }
}

package org.lda.dsl.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.expressions.Literals;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.expressions.Value;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.KinematicRule;
import org.lda.dsl.lda.Power;
import org.lda.dsl.lda.Product;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Signs;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.feynman.family.ScalarProduct;

/**
 * Reads a family's expressions in momenta. They are expanded like polynomials, which is unambiguous as long as no more
 * than two momenta are multiplied and none divides.
 */
final class Momenta {
    private final DifferenceRing scalars;
    private final DifferenceRing ring;
    private final List<String> loops;
    private final List<String> externals;

    /** What each variable stands for, once momentum conservation is applied. */
    private final List<Coefficient> values = new ArrayList<>();

    Momenta(DifferenceRing scalars, List<String> loops, List<String> externals) {
        this.scalars = scalars;
        this.loops = loops;
        this.externals = new ArrayList<>(externals);
        ring = Rings.named(
                List.of(),
                scalars.functions(),
                Stream.of(scalars.parameters(), loops, externals)
                        .flatMap(List::stream)
                        .toList(),
                Direction.BOTH,
                Map.of());
        ring.parameters().forEach(name -> values.add(ring.variable(name)));
    }

    /** The external momenta that no conservation law has eliminated. */
    List<String> externals() {
        return List.copyOf(externals);
    }

    static boolean isAmongVectors(KinematicRule rule) {
        return Math.max(degree(rule.getLeft()), degree(rule.getRight())) == 1;
    }

    /** Eliminates the last external momentum of a law such as p1 + p2 = p3. */
    void conserve(KinematicRule rule) {
        Coefficient sum = difference(rule);
        Map<List<String>, Coefficient> terms = terms(sum);
        if (terms.containsKey(List.of())) {
            throw new Refusal(
                    Codes.KINEMATICS,
                    "This sets a momentum equal to a number. A scalar product is written p^2 or p*q.",
                    rule);
        }
        externals.stream()
                .filter(name -> terms.containsKey(List.of(name)))
                .reduce((earlier, later) -> later)
                .ifPresent(last -> {
                    Coefficient factor =
                            Substitution.moved(Objects.requireNonNull(terms.get(List.of(last))), scalars, ring);
                    List<Coefficient> step = ring.parameters().stream()
                            .map(name -> name.equals(last)
                                    ? ring.variable(name).minus(sum.dividedBy(factor))
                                    : ring.variable(name))
                            .toList();
                    values.replaceAll(value -> Substitution.valueAt(value, step));
                    externals.remove(last);
                });
    }

    /** The left side minus the right. */
    Map<ScalarProduct, Coefficient> products(KinematicRule rule) {
        return products(difference(rule), rule);
    }

    Map<ScalarProduct, Coefficient> products(Expression expression) {
        return products(value(expression), expression);
    }

    private Coefficient difference(KinematicRule rule) {
        for (Reference reference : EcoreUtil2.getAllContentsOfType(rule, Reference.class)) {
            if (Models.kindOf(Refusal.require(reference.getSymbol())) == SymbolKind.LOOP) {
                throw new Refusal(
                        Codes.KINEMATICS,
                        "The loop momentum " + Syntax.text(reference)
                                + " is integrated over, so the kinematics cannot hold it.",
                        reference);
            }
        }
        return value(rule.getLeft()).minus(value(rule.getRight()));
    }

    private Map<ScalarProduct, Coefficient> products(Coefficient sum, EObject place) {
        List<String> momenta = Stream.concat(loops.stream(), externals.stream()).toList();
        Map<ScalarProduct, Coefficient> products = new HashMap<>();
        terms(sum).forEach((factors, coefficient) -> {
            if (factors.size() == 1) {
                throw new Refusal(
                        Codes.KINEMATICS,
                        "The momentum " + factors.get(0)
                                + " stands here without a second one. Write scalar products, as in (k + p)^2 - m^2 or 2*k*p.",
                        place);
            }
            products.put(
                    factors.isEmpty()
                            ? ScalarProduct.ONE
                            : ScalarProduct.of(momenta.indexOf(factors.get(0)), momenta.indexOf(factors.get(1))),
                    coefficient);
        });
        return products;
    }

    private Coefficient value(Expression expression) {
        degree(expression);
        if (!(new Integrals(ring).evaluate(expression) instanceof Value.Scalar scalar)) {
            throw new Refusal(Codes.MISPLACED, "Only momenta and parameters belong here.", expression);
        }
        return Substitution.valueAt(scalar.coefficient(), values);
    }

    /** The coefficient of each product of momenta. */
    private Map<List<String>, Coefficient> terms(Coefficient sum) {
        Map<List<String>, Coefficient> terms = new HashMap<>();
        int first = scalars.variableCount();
        Coefficient divisor = Substitution.moved(Coefficient.of(sum.denominator()), ring, scalars)
                .inverse();
        sum.numerator()
                .coefficientsIn(IntStream.range(first, ring.variableCount()).toArray())
                .forEach((exponents, factor) -> terms.put(
                        IntStream.range(0, exponents.size())
                                .boxed()
                                .flatMap(momentum ->
                                        Collections.nCopies(
                                                exponents.get(momentum), ring.variableName(first + momentum))
                                                .stream())
                                .toList(),
                        Substitution.moved(Coefficient.of(factor), ring, scalars)
                                .times(divisor)));
        return terms;
    }

    /** The most momenta in a term, as written. */
    static int degree(Expression expression) {
        int degree;
        if (Refusal.require(expression) instanceof Reference reference) {
            degree = Models.isMomentum(Refusal.require(reference.getSymbol())) ? 1 : 0;
        } else if (expression instanceof Product product) {
            degree = degree(product.getOperands().get(0));
            for (int i = 1; i < product.getOperands().size(); i++) {
                int own = degree(product.getOperands().get(i));
                degree += own > 0 && Signs.OVER.contains(product.getOperators().get(i - 1)) ? 3 : own;
            }
        } else if (expression instanceof Power power) {
            degree = degree(power.getBase())
                    * switch (exponent(power)) {
                        case "1" -> 1;
                        case "2" -> 2;
                        default -> 3;
                    };
        } else {
            degree = EcoreUtil2.typeSelect(expression.eContents(), Expression.class).stream()
                    .mapToInt(Momenta::degree)
                    .max()
                    .orElse(0);
        }
        if (degree > 2) {
            throw new Refusal(
                    Codes.KINEMATICS,
                    "At most two momenta can be multiplied, and none can divide. Give a scalar product of external momenta by its value.",
                    expression);
        }
        return degree;
    }

    private static String exponent(Power power) {
        return power.getSuperscript() != null
                ? Literals.superscript(power.getSuperscript()).toString()
                : Syntax.text(Refusal.require(power.getExponent())).replaceAll("[() ]", "");
    }
}

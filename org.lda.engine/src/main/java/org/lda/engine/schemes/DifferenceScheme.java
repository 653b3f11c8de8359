package org.lda.engine.schemes;

import static org.lda.engine.Arguments.require;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lda.engine.Arguments;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.differential.UnsolvedException;
import org.lda.engine.bases.nonlinear.Localisation;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.accuracy.Accuracy;
import org.lda.engine.schemes.consistency.Consistency;
import org.lda.engine.schemes.limits.Mesh;
import org.lda.engine.schemes.stability.Stability;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.engine.schemes.stages.Stages;
import org.lda.engine.schemes.text.PlainText;

/**
 * A finite difference scheme on a uniform grid, and the questions that can be asked of it. The functions of its ring
 * are the unknowns, the first index is time, and all parameters are real. A scheme is immutable, so threads may share
 * it.
 *
 * <pre>{@code
 * DifferenceRing ring = new DifferenceRing(List.of("t", "x"), List.of("u"), List.of("tau", "h"));
 * Expression u = Expression.of(ring, "u"), tau = Expression.of(ring, "tau"), h = Expression.of(ring, "h");
 * DifferenceScheme upwind = DifferenceScheme.in(ring).step("t", tau).step("x", h)
 *         .equation(u.shifted("t", 1).minus(u).dividedBy(tau), u.shifted("x", -1).minus(u).dividedBy(h))
 *         .build();
 * upwind.limits().get(0).value();                      // diff(u, t) + diff(u, x)
 * upwind.stability().boundedRange().orElseThrow();     // tau/h <= 1
 * }</pre>
 *
 * <p>Each method throws {@link IllegalArgumentException} for null, for a name that the ring lacks, and for an
 * expression from another ring. A question throws {@link java.util.concurrent.CancellationException} when its monitor
 * cancels it.
 */
public final class DifferenceScheme {
    /** The ring as the caller gave it. The engine's scheme has the same ring with the small parameters marked. */
    private final DifferenceRing ring;

    private final Scheme scheme;
    private final Optional<Mesh> mesh;
    private final List<Expression> equations;

    private DifferenceScheme(DifferenceRing ring, Scheme scheme, Optional<Mesh> mesh, List<Expression> equations) {
        this.ring = ring;
        this.scheme = scheme;
        this.mesh = mesh;
        this.equations = equations;
    }

    /**
     * Starts to state a scheme.
     *
     * @param ring the indices with time first, the unknowns, and the parameters, among which are the steps
     * @return a builder without steps or equations
     * @throws IllegalArgumentException if the ring has no index
     */
    public static Builder in(DifferenceRing ring) {
        require(!Arguments.present(ring, "The ring").indices().isEmpty(), "A scheme needs an index.");
        require(ring.roles().isEmpty(), "A scheme needs a ring that is made from names alone.");
        Stream.of(ring.indices(), ring.functions(), ring.parameters())
                .flatMap(List::stream)
                .forEach(Arguments::name);
        return new Builder(ring);
    }

    /** Collects the parts of a scheme. Each method returns the builder itself. */
    public static final class Builder {
        private final DifferenceRing ring;
        private final Map<String, Coefficient> steps = new LinkedHashMap<>();
        private final Set<Integer> stages = new TreeSet<>();
        private final List<Expression> equations = new ArrayList<>();

        private Builder(DifferenceRing ring) {
            this.ring = ring;
        }

        /**
         * Gives the spacing of the grid along an index. Stability needs no steps; the other questions need one for each
         * index.
         *
         * @param index the name of the index
         * @param step a parameter such as h or h/2, which then tends to zero, or an expression in other steps such as
         *     r*h^2
         * @throws IllegalArgumentException if the index already has a step, or the step holds more than parameters
         */
        public Builder step(String index, Expression step) {
            require(
                    ring.indices().contains(Arguments.present(index, "The index")),
                    index + " is not one of the indices " + ring.indices() + ".");
            require(!steps.containsKey(index), "The index " + index + " already has a step.");
            Arguments.present(step, "The step").requireIn(ring);
            Coefficient value =
                    step.value.numerator().terms().getOrDefault(DifferencePolynomial.Product.ONE, ring.number(0));
            require(
                    step.parts().allMatch(part -> part.degree() == 0) && Mesh.isUniform(value, ring),
                    "The grid is uniform, so a step can hold only parameters, but that of " + index + " is " + step
                            + ".");
            steps.put(index, value);
            return this;
        }

        /**
         * Declares a function to be an intermediate value, such as a predictor. It is eliminated before limits are
         * taken.
         *
         * @param function the name of the function
         * @throws IllegalArgumentException if the function already is a stage
         */
        public Builder stage(String function) {
            require(
                    ring.functions().contains(Arguments.present(function, "The function")),
                    function + " is not one of the functions " + ring.functions() + ".");
            require(
                    stages.add(ring.functions().indexOf(function)),
                    "The function " + function + " already is a stage.");
            return this;
        }

        /**
         * Adds an equation, which holds at every point of the grid. It may be nonlinear, and may divide by functions.
         *
         * @param left the left side
         * @param right the right side
         * @throws IllegalArgumentException if the equation holds a derivative, or holds no function
         */
        public Builder equation(Expression left, Expression right) {
            Arguments.present(left, "The left side").requireIn(ring);
            Expression equation = left.minus(Arguments.present(right, "The right side"));
            require(
                    equation.kind != Expression.Kind.DERIVATIVES,
                    "A scheme has shifts, but this equation holds a derivative.");
            require(
                    equation.value.numerator().degree() > 0,
                    "Equation " + (equations.size() + 1) + " says nothing of any function.");
            equations.add(equation);
            return this;
        }

        /**
         * Makes the scheme. Later changes to the builder do not affect it.
         *
         * @throws IllegalArgumentException if there is no equation, if only some indices have a step, or if a step
         *     cannot tend to zero
         */
        public DifferenceScheme build() {
            require(!equations.isEmpty(), "A scheme needs an equation.");
            Optional<Mesh> mesh = steps.isEmpty() ? Optional.empty() : Optional.of(mesh());
            Scheme scheme = new Scheme(
                    mesh.map(Mesh::ring).orElse(ring),
                    equations.stream().map(each -> each.value).toList(),
                    ring.functions().size(),
                    Ordered.copyOf(stages));
            return new DifferenceScheme(ring, scheme, mesh, List.copyOf(equations));
        }

        private Mesh mesh() {
            ring.indices().forEach(index -> require(steps.containsKey(index), "The index " + index + " has no step."));
            List<Coefficient> values = ring.indices().stream().map(steps::get).toList();
            Mesh mesh = new Mesh(Mesh.withSmallParameters(ring, values, Set.of()), values);
            for (int index = 0; index < values.size(); index++) {
                require(
                        mesh.shrinks(index),
                        Mesh.cannotShrink(
                                ring.indices().get(index), new PlainText(ring).coefficient(values.get(index))));
            }
            return mesh;
        }
    }

    /** Does what {@link #limits(Monitor)} does, without a way to cancel. */
    public List<LimitResult> limits() {
        return limits(Monitor.NONE);
    }

    /**
     * Finds the differential equations to which the scheme tends as its steps shrink, with their orders of accuracy.
     *
     * @param monitor can cancel the work
     * @return a limit for each equation in order; with stages, for each equation that their elimination leaves
     * @throws IllegalArgumentException if the scheme has no steps, or a stage cannot be eliminated
     * @throws org.lda.engine.LimitExceededException if the Taylor series take too much work
     */
    public List<LimitResult> limits(Monitor monitor) {
        Accuracy found = answer(monitor, () -> Accuracy.of(scheme, mesh(), monitor));
        List<Expression> nonzero = nonzero();
        List<String> caveats = Stages.caveat(scheme).stream().toList();
        return found.limits().stream()
                .map(limit -> LimitResult.of(limit, found.reciprocals(), ring, nonzero, caveats))
                .toList();
    }

    /** Does what {@link #consistencyWith(List, Monitor)} does, without a way to cancel. */
    public ConsistencyResult consistencyWith(List<Expression> pde) {
        return consistencyWith(pde, Monitor.NONE);
    }

    /**
     * Decides whether the scheme approximates a system of differential equations, and whether all its consequences do.
     *
     * @param pde the expressions that the system sets to zero; an unknown that none of them holds is eliminated as a
     *     stage
     * @param monitor can cancel the work
     * @return the verdict, which is undecided if the search for a proof or a witness takes too much work
     * @throws IllegalArgumentException if the scheme has no steps; if the system is empty, has an equation without a
     *     function, or holds a shift, a step or a declared stage; or if a stage cannot be eliminated
     * @throws org.lda.engine.LimitExceededException if a degree or a shift is too large to represent
     */
    public ConsistencyResult consistencyWith(List<Expression> pde, Monitor monitor) {
        require(!Arguments.present(pde, "The pde").isEmpty(), "A pde needs an equation.");
        Set<Integer> absent = new TreeSet<>(scheme.occurring());
        for (Expression equation : pde) {
            Arguments.present(equation, "The pde's equation").requireIn(ring);
            require(
                    equation.value.numerator().degree() > 0,
                    "The equation " + equation + " = 0 says nothing of any function.");
            require(
                    equation.kind != Expression.Kind.SHIFTS,
                    "A pde has derivatives, but " + equation + " holds a shift.");
            require(
                    !mesh().holdsSmall(equation.value),
                    "A pde cannot depend on the grid, but " + equation + " holds a step.");
            equation.parts()
                    .flatMap(part -> part.monomials().stream())
                    .map(Monomial::function)
                    .forEach(function -> {
                        require(
                                !scheme.declared().contains(function),
                                "The stage " + ring.functions().get(function)
                                        + " is eliminated before limits are taken, so the pde cannot hold it.");
                        absent.remove(function);
                    });
        }
        Scheme staged = scheme.withStages(absent);
        Consistency found = answer(
                monitor,
                () -> Consistency.of(
                        staged, pde.stream().map(each -> each.value.numerator()).toList(), mesh(), monitor));
        Stream<Expression> provisos = found.provisosWith(divisors(pde)).stream()
                .map(each -> Expression.of(ring, each, Expression.Kind.DERIVATIVES));
        return ConsistencyResult.of(
                found,
                staged,
                ring,
                Stream.concat(nonzero().stream(), provisos).distinct().toList());
    }

    /** Does what {@link #stability(Monitor)} does, without a way to cancel. */
    public StabilityResult stability() {
        return stability(Monitor.NONE);
    }

    /**
     * Decides, by von Neumann's analysis, for which parameters every Fourier mode stays bounded in time. The parameters
     * that tend to zero with the steps count as positive. Boundaries are not taken into account.
     *
     * @param monitor can cancel the work
     * @return the verdict with its condition; it is undecided if the scheme is nonlinear, its coefficients vary, or the
     *     work is too much
     * @throws org.lda.engine.LimitExceededException if a degree or a shift is too large to represent
     */
    public StabilityResult stability(Monitor monitor) {
        return StabilityResult.of(answer(monitor, () -> Stability.of(scheme, monitor)), scheme, nonzero());
    }

    private Mesh mesh() {
        return mesh.orElseThrow(() -> new IllegalArgumentException(
                "This needs the grid's spacing: give a step for each of " + ring.indices() + "."));
    }

    private List<Expression> nonzero() {
        return Localisation.factors(divisors(equations), ring).stream()
                .map(each -> Expression.of(ring, each, Expression.Kind.SHIFTS))
                .toList();
    }

    private static List<DifferencePolynomial> divisors(List<Expression> expressions) {
        return expressions.stream().flatMap(each -> each.divisors.stream()).toList();
    }

    private static <T> T answer(Monitor monitor, Supplier<T> work) {
        Arguments.present(monitor, "The monitor").checkCancelled();
        try {
            return work.get();
        } catch (UnsolvedException unsolved) {
            throw new IllegalArgumentException(unsolved.getMessage(), unsolved);
        }
    }

    /** Returns the equations in the syntax of the language. */
    @Override
    public String toString() {
        return equations.stream()
                .map(each -> new PlainText(ring).fraction(each.value, false) + " = 0;")
                .collect(Collectors.joining(" "));
    }
}

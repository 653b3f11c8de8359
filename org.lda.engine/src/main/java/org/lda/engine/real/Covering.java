package org.lda.engine.real;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.numbers.RealNumber;
import org.lda.engine.factoring.Factorization;

/**
 * Intervals that cover the line over a point, on each of which a statement has one truth value. See Ábrahám, Davenport,
 * England and Kremer, <i>Deciding the consistency of non-linear real arithmetic constraints with a conflict driven
 * search using cylindrical algebraic coverings</i>. The projection is Lazard's, which holds for all polynomials.
 */
public final class Covering {
    record Cell(IntervalEnd start, IntervalEnd end, RealNumber sample, TruthAtPoint truth) {}

    private final Point base;
    private final int level;
    private final IntervalEnd start;
    private final IntervalEnd end;
    private final Collection<Polynomial> separators;
    private final List<Cell> cells = new ArrayList<>();

    /** Starts a covering of a domain. No cell will reach across or onto a zero of the separators. */
    Covering(Point base, Domain domain, int variables, Collection<Polynomial> separators) {
        this.base = base;
        this.separators = separators;
        level = base.coordinates().size();
        start = domain.start(Polynomial.variable(variables, level));
        end = domain.end(Polynomial.variable(variables, level));
    }

    /**
     * Decides whether a statement holds for all values of the variables after the point's, which range over these
     * domains.
     */
    public static TruthAtPoint forAll(
            Point base, List<Domain> domains, int variables, Function<Point, TruthAtPoint> statement) {
        if (domains.isEmpty()) {
            return statement.apply(base);
        }
        Covering covering = new Covering(base, domains.get(0), variables, List.of());
        List<Cell> cells =
                covering.cover(point -> forAll(point, domains.subList(1, domains.size()), variables, statement), true);
        TruthAtPoint first = cells.get(0).truth();
        return new TruthAtPoint(
                first.holds(),
                covering.projected(cells),
                cells.stream().allMatch(cell -> cell.truth().isClosed()),
                first.holds() ? base : first.where());
    }

    /**
     * Returns cells that cover the domain from left to right. If asked to, it stops at the first cell on which the
     * statement fails, and returns only that.
     */
    List<Cell> cover(Function<Point, TruthAtPoint> statement, boolean stopsAtFailure) {
        while (true) {
            List<Cell> chain = new ArrayList<>();
            Optional<RealNumber> sample = uncovered(chain);
            if (sample.isEmpty()) {
                return chain;
            }
            base.projection().meter().spend(200 + 20L * cells.size());
            Cell cell = around(sample.get(), statement.apply(base.with(sample.get())));
            if (stopsAtFailure && !cell.truth().holds()) {
                return List.of(cell);
            }
            int place = 0;
            while (place < cells.size() && cells.get(place).start().compare(cell.start()) < 0) {
                place++;
            }
            cells.add(place, cell);
        }
    }

    /**
     * Returns a number that no cell covers yet, and fills the chain with few cells that cover the rest. Gaps that are
     * single points come last, since they may be irrational and so costly.
     */
    private Optional<RealNumber> uncovered(List<Cell> chain) {
        Optional<RealNumber> point = Optional.empty();
        IntervalEnd reached = start;
        int next = 0;
        while (reached.compare(end) < 0) {
            Cell best = null;
            for (; next < cells.size() && cells.get(next).start().compare(reached) <= 0; next++) {
                if (cells.get(next).end().compare(best == null ? reached : best.end()) > 0) {
                    best = cells.get(next);
                }
            }
            if (best != null) {
                chain.add(best);
                reached = best.end();
                continue;
            }
            IntervalEnd resumed = next < cells.size() ? cells.get(next).start() : end;
            if (!reached.touches(resumed)) {
                return Optional.of(reached.sample(resumed));
            }
            point = point.isPresent() ? point : Optional.of(reached.sample(resumed));
            reached = resumed;
        }
        return point;
    }

    /** Returns the widest cell around a sample on which no polynomial of its reason changes sign. */
    private Cell around(RealNumber sample, TruthAtPoint found) {
        TruthAtPoint truth = found.also(separators)
                .also(Stream.of(start, end)
                        .flatMap(cut -> cut.root().stream())
                        .map(IntervalEnd.Root::polynomial)
                        .toList());
        IntervalEnd lower = IntervalEnd.START;
        IntervalEnd upper = IntervalEnd.END;
        for (Polynomial polynomial : ofLevel(truth)) {
            for (RealNumber value : base.roots(polynomial)) {
                IntervalEnd.Root root = new IntervalEnd.Root(value, polynomial);
                int side = value.compare(sample);
                if (side == 0) {
                    return new Cell(root.cut(false), root.cut(true), sample, truth);
                }
                lower = side < 0 && root.cut(true).compare(lower) > 0 ? root.cut(true) : lower;
                upper = side > 0 && root.cut(false).compare(upper) < 0 ? root.cut(false) : upper;
            }
        }
        return truth.isClosed()
                ? new Cell(closed(lower, false), closed(upper, true), sample, truth)
                : new Cell(lower, upper, sample, truth);
    }

    private IntervalEnd closed(IntervalEnd cut, boolean isAfter) {
        return cut.root()
                .filter(root -> separators.stream()
                        .filter(separator -> Univariate.level(separator) == level)
                        .flatMap(separator -> base.roots(separator).stream())
                        .noneMatch(value -> value.compare(root.value()) == 0))
                .map(root -> root.cut(isAfter))
                .orElse(cut);
    }

    /**
     * Returns the polynomials of a reason that hold this variable. The simplest come first, so that of several with the
     * same root the simplest bounds the cell.
     */
    private List<Polynomial> ofLevel(TruthAtPoint truth) {
        return truth.reason().stream()
                .filter(each -> Univariate.level(each) == level)
                .sorted(Factorization::simplestFirst)
                .toList();
    }

    /**
     * Returns the polynomials in the earlier variables whose signs keep these cells as they are, and each in touch with
     * the next.
     */
    Set<Polynomial> projected(List<Cell> chain) {
        Set<Polynomial> reason = new LinkedHashSet<>();
        for (int i = 0; level > 0 && i < chain.size(); i++) {
            Cell cell = chain.get(i);
            cell.truth().reason().stream()
                    .filter(each -> Univariate.level(each) < level)
                    .forEach(reason::add);
            ofLevel(cell.truth()).forEach(polynomial -> project(polynomial, cell, reason));
            cell.start().root().ifPresent(root -> keepOrder(root.polynomial(), cell.end(), reason));
            if (i > 0) {
                IntervalEnd previous = chain.get(i - 1).end();
                cell.start().root().ifPresent(root -> keepOrder(root.polynomial(), previous, reason));
            }
        }
        return reason;
    }

    private void project(Polynomial polynomial, Cell cell, Set<Polynomial> reason) {
        reason.addAll(base.projection().resultant(polynomial, polynomial));
        Univariate univariate = Univariate.of(polynomial, level);
        // By a result of Brown and McCallum, the trailing coefficient matters only where the whole polynomial may
        // vanish.
        if (base.sign(univariate.leading()) == 0) {
            reason.addAll(
                    base.projection().realFactors(univariate.coefficients().get(0)));
        }
        for (RealNumber root : base.roots(polynomial)) {
            keepOrder(polynomial, root.compare(cell.sample()) < 0 ? cell.start() : cell.end(), reason);
        }
    }

    private void keepOrder(Polynomial polynomial, IntervalEnd cut, Set<Polynomial> reason) {
        cut.root().ifPresent(root -> reason.addAll(base.projection().resultant(polynomial, root.polynomial())));
    }
}

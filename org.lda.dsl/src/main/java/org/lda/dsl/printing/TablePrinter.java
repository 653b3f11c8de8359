package org.lda.dsl.printing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.readback.Point;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.TableProbe;

/**
 * Prints the rows of a table of any size. What a row must equal is a fresh probe of the reduction, so the check covers
 * reconstruction and the store too. It may be used from several threads.
 */
public final class TablePrinter {
    private final Printer printer;
    private final TableProbe probe;
    private final TableFactors factors;

    private final Function<Monomial, Formula> operand;

    private final Comparator<Monomial> order;

    /** The remainder that ends a series, such as O(eps^2). It is empty if the coefficients are no series. */
    private final Optional<Formula> remainder;

    private final Map<Monomial, Formula> operands = new ConcurrentHashMap<>();
    private final Map<List<Monomial>, List<Monomial>> orders = new ConcurrentHashMap<>();
    private final Map<Point, long[][]> probes = new ConcurrentHashMap<>();

    private TablePrinter(
            Printer printer,
            TableProbe probe,
            TableFactors factors,
            Function<Monomial, Formula> operand,
            Comparator<Monomial> order) {
        this.printer = printer;
        this.probe = probe;
        this.factors = factors;
        this.operand = operand;
        this.order = order;
        remainder = probe.expansion().map(series -> {
            String variable = printer.ring.variableName(series.variable());
            return new Formula(
                    new Tree.Remainder(
                            series.order() == -1 ? Tree.ONE : Tree.power(new Tree.Name(variable), series.order() + 1)),
                    point -> point.call("O", Meanings.power(point.symbol(variable), series.order() + 1, point)));
        });
    }

    /** Each row starts with its highest master. */
    public static TablePrinter ofIntegrals(ProbedTable table, Printer printer) {
        return new TablePrinter(
                printer,
                table.probe(),
                TableFactors.of(table.table(), printer),
                printer::monomial,
                printer.order().reversed());
    }

    /**
     * Each column has a name, and they keep their order. Every entry is factored, since that shows the letters of the
     * equations.
     */
    public static TablePrinter ofMatrix(
            ProbedTable table, Printer printer, List<Monomial> columns, List<String> names) {
        return new TablePrinter(
                printer,
                table.probe(),
                new TableFactors.Sought(table.table(), printer),
                // A truncation can leave only the remainder of a master that is no column.
                column -> columns.contains(column)
                        ? Formula.name(names.get(columns.indexOf(column)))
                        : printer.monomial(column),
                Comparator.comparingInt(columns::indexOf));
    }

    /** The row for another program, in which a series simply ends. */
    public Formula row(int row) {
        return row(row, List.of());
    }

    /** The row for a person, in which each series ends in what it leaves out, even where that is all of it. */
    public Formula rowWithRemainders(int row) {
        return row(row, remainder.isPresent() ? probe.survivors(row) : List.of());
    }

    private Formula row(int row, List<Monomial> withRemainder) {
        Map<Monomial, List<Factors>> terms = factors.terms(row);
        List<Tree.Summand> sum = new ArrayList<>();
        for (Monomial master : ordered(row)) {
            List<Factors> own = terms.getOrDefault(master, List.of());
            boolean hasRemainder = withRemainder.contains(master);
            if (own.size() == 1 && !hasRemainder) {
                sum.add(own.get(0).times(List.of(operand(master).tree())));
            } else if (!own.isEmpty() || hasRemainder) {
                List<Tree.Summand> series = series(own);
                remainder
                        .filter(rest -> hasRemainder)
                        .ifPresent(rest -> series.add(new Tree.Summand(false, rest.tree())));
                sum.add(new Tree.Summand(
                        false,
                        new Tree.Product(
                                List.of(new Tree.Sum(series), operand(master).tree()))));
            }
        }
        return new Formula(new Tree.Sum(sum), point -> meaning(row, withRemainder, point));
    }

    private long meaning(int row, List<Monomial> withRemainder, Point point) {
        PrimeField field = point.field();
        long[] coefficients = probed(row, point);
        long rest = remainder.map(each -> each.meaning().at(point)).orElse(0L);
        long sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            Monomial master = probe.masters(row).get(i);
            long coefficient = withRemainder.contains(master) ? field.plus(coefficients[i], rest) : coefficients[i];
            if (coefficient != 0) {
                sum = field.plus(
                        sum, field.times(coefficient, operand(master).meaning().at(point)));
            }
        }
        return sum;
    }

    /** The coefficient of each of some masters in a row. */
    public List<Formula> entries(int row, List<Monomial> columns) {
        Map<Monomial, List<Factors>> terms = factors.terms(row);
        return columns.stream()
                .map(column -> new Formula(new Tree.Sum(series(terms.getOrDefault(column, List.of()))), point -> {
                    int position = probe.masters(row).indexOf(column);
                    return position < 0 ? 0 : probed(row, point)[position];
                }))
                .toList();
    }

    /** The distinct irreducible factors of a row's denominators. */
    public List<Formula> poles(int row) {
        return factors.poles(row);
    }

    private long[] probed(int row, Point point) {
        return probes.computeIfAbsent(point, key -> probe.valuesAt(key.field(), Meanings.variables(printer.ring, key)))[
                row];
    }

    private static List<Tree.Summand> series(List<Factors> terms) {
        return terms.stream().map(term -> term.times(List.of())).collect(Collectors.toCollection(ArrayList::new));
    }

    /** What stands for a master in a row. */
    public Formula operand(Monomial master) {
        return operands.computeIfAbsent(master, key -> operand.apply(key).repeated());
    }

    /** Many rows have the same masters, which are sorted once. */
    private List<Monomial> ordered(int row) {
        return orders.computeIfAbsent(
                probe.masters(row), own -> own.stream().sorted(order).toList());
    }
}

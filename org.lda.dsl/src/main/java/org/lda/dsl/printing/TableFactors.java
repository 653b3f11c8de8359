package org.lda.dsl.printing;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import org.lda.dsl.formula.Formula;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.factoring.FactoredSum;
import org.lda.engine.feynman.reduction.Table;

/** How far the coefficients of a table are factored. It may be used from several threads. */
interface TableFactors {
    /** Up to these sizes a table is factored completely, which takes about a second. */
    int MOST_COEFFICIENTS = 1_000;

    int MOST_TERMS = 50_000;

    /** The coefficient of each master in a row: one function, or the terms of a series in ascending order. */
    Map<Monomial, List<Factors>> terms(int row);

    /** The distinct irreducible factors of a row's denominators, from its highest master down. */
    List<Formula> poles(int row);

    static TableFactors of(Table table, Printer printer) {
        return table instanceof Table.Factored factored && isLarge(factored.sums())
                ? new KnownFactors(factored.sums(), printer)
                : new Sought(table, printer);
    }

    private static boolean isLarge(List<FactoredSum> sums) {
        return sums.stream().mapToInt(sum -> sum.coefficients().size()).sum() > MOST_COEFFICIENTS
                || sums.stream()
                                .flatMap(sum -> sum.coefficients().stream())
                                .mapToLong(coefficient -> coefficient.rest().size())
                                .sum()
                        > MOST_TERMS;
    }

    /** The factors are sought, as far as the printer factors any coefficient. */
    record Sought(Table table, Printer printer) implements TableFactors {
        @Override
        public Map<Monomial, List<Factors>> terms(int row) {
            return Maps.transformValues(
                    table.terms(row),
                    series -> series.stream().map(printer.coefficients::factors).toList());
        }

        @Override
        public List<Formula> poles(int row) {
            return printer.denominatorFactors(table.terms(row).entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(printer.order().reversed()))
                    .flatMap(term -> term.getValue().stream())
                    .toList());
        }
    }
}

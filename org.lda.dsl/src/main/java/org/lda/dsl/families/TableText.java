package org.lda.dsl.families;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.notation.CalculusPrinter;
import org.lda.dsl.notation.Printer;
import org.lda.dsl.notation.TablePrinter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.FactoredSum;
import org.lda.engine.feynman.reduction.Table;

/** The normal forms of a table as text. Its lists write each element when it is asked for. */
public sealed interface TableText {
    List<String> values(Printer printer);

    /** For each, the distinct irreducible factors of its denominators. */
    List<List<String>> poles(Printer printer);

    /** With repetitions. */
    Stream<Monomial> masters();

    static TableText of(Table table) {
        return table instanceof Table.Factored factored && Large.suits(factored.sums())
                ? new Large(factored.sums())
                : new Small(
                        IntStream.range(0, table.size()).mapToObj(table::terms).toList());
    }

    static <T> List<T> lazily(int size, IntFunction<T> element) {
        return Lists.transform(IntStream.range(0, size).boxed().toList(), element::apply);
    }

    /** Factored completely. */
    record Small(List<Map<Monomial, List<Coefficient>>> sums) implements TableText {
        @Override
        public List<String> values(Printer printer) {
            CalculusPrinter series = new CalculusPrinter(printer);
            return lazily(sums.size(), i -> {
                List<Monomial> masters = descending(i, printer);
                return series.combination(
                        printer.monomials(masters),
                        masters.stream().map(sums.get(i)::get).toList());
            });
        }

        @Override
        public List<List<String>> poles(Printer printer) {
            return lazily(
                    sums.size(),
                    i -> printer.denominatorFactors(descending(i, printer).stream()
                            .map(sums.get(i)::get)
                            .flatMap(List::stream)
                            .toList()));
        }

        @Override
        public Stream<Monomial> masters() {
            return sums.stream().flatMap(sum -> sum.keySet().stream());
        }

        private List<Monomial> descending(int position, Printer printer) {
            return sums.get(position).keySet().stream()
                    .sorted(printer.order().reversed())
                    .toList();
        }
    }

    /** Too many to factor: they have the factors that reconstruction found. */
    record Large(List<FactoredSum> sums) implements TableText {
        /** Up to these sizes a table is factored completely, which takes about a second. */
        private static final int MOST_COEFFICIENTS = 1_000;

        private static final int MOST_TERMS = 50_000;

        private static boolean suits(List<FactoredSum> sums) {
            return sums.stream().mapToInt(sum -> sum.coefficients().size()).sum() > MOST_COEFFICIENTS
                    || sums.stream()
                                    .flatMap(sum -> sum.coefficients().stream())
                                    .mapToLong(coefficient -> coefficient.rest().size())
                                    .sum()
                            > MOST_TERMS;
        }

        @Override
        public List<String> values(Printer printer) {
            return Lists.transform(sums, table(printer)::sum);
        }

        @Override
        public List<List<String>> poles(Printer printer) {
            return Lists.transform(sums, table(printer)::denominatorFactors);
        }

        @Override
        public Stream<Monomial> masters() {
            return sums.stream().flatMap(sum -> sum.monomials().stream());
        }

        private TablePrinter table(Printer printer) {
            return printer.table(sums.stream()
                    .flatMap(sum -> sum.coefficients().stream())
                    .findFirst()
                    .map(FactoredCoefficient::factors)
                    .orElse(List.of()));
        }
    }
}

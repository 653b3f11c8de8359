package org.lda.dsl.notation;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.FactoredSum;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.factoring.SparsePolynomial;

/** Writes the sums of a large table with the factors that they have, and seeks no others. It may be used from several threads. */
public final class TablePrinter {
    /** The factors of a coefficient's numerator and denominator, and the positions of the latter among the irreducibles. */
    private record Prefactor(List<String> above, List<String> below, List<Integer> poles) {}

    private final Printer printer;
    private final Notation notation;
    private final List<String> variables;
    private final byte[][] names;
    /** In bytes. */
    private final int longestMonomial;

    private final List<Polynomial> irreducibles;
    private final List<String> texts;
    /** For each shared factor, its own. */
    private final List<Map<Integer, Integer>> splittings;

    /** Under the shared arrays of exponents themselves. */
    private final Map<Object, Prefactor> prefactors = new ConcurrentHashMap<>();

    private final Map<List<Monomial>, List<Integer>> orders = new ConcurrentHashMap<>();
    private final Map<Integer, String> powers = new ConcurrentHashMap<>();
    private final Map<Monomial, String> monomials = new ConcurrentHashMap<>();

    TablePrinter(Printer printer, Notation notation, DifferenceRing ring, List<Factorization> shared) {
        this.printer = printer;
        this.notation = notation;
        variables = IntStream.range(0, ring.variableCount())
                .mapToObj(ring::variableName)
                .map(notation::name)
                .toList();
        names = variables.stream()
                .map(name -> name.getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
        longestMonomial =
                Arrays.stream(names).mapToInt(name -> name.length + 12).sum();
        irreducibles = shared.stream()
                .flatMap(each -> each.factors().stream())
                .map(Factorization.Factor::base)
                .distinct()
                .sorted(Factorization::simplestFirst)
                .toList();
        texts = irreducibles.stream().map(printer::expanded).toList();
        splittings = shared.stream()
                .map(each -> each.factors().stream()
                        .collect(Collectors.toMap(
                                factor -> irreducibles.indexOf(factor.base()), Factorization.Factor::exponent)))
                .toList();
    }

    public String sum(FactoredSum sum) {
        SumBuilder text = new SumBuilder(notation);
        List<Integer> terms = descending(sum);
        for (int start = 0, end = 1; start < terms.size(); start = end++) {
            Monomial master = sum.monomials().get(terms.get(start));
            while (end < terms.size() && master.equals(sum.monomials().get(terms.get(end)))) {
                end++;
            }
            String name = monomials.computeIfAbsent(master, printer::monomial);
            if (end == start + 1) {
                add(text, sum.coefficients().get(terms.get(start)), List.of(name));
            } else {
                SumBuilder series = new SumBuilder(notation);
                terms.subList(start, end)
                        .forEach(term -> add(series, sum.coefficients().get(term), List.of()));
                text.add(false, notation.product(List.of(notation.group(series.toString()), name)));
            }
        }
        return text.toString();
    }

    private void add(SumBuilder text, FactoredCoefficient coefficient, List<String> operand) {
        Prefactor prefactor = prefactor(coefficient);
        List<String> above = Printer.withNumber(coefficient.numerator().abs(), prefactor.above);
        if (coefficient.rest().size() > 1) {
            above.add(notation.group(expanded(coefficient.rest())));
        } else {
            above.addAll(powers(coefficient.rest(), 0));
        }
        List<String> factors = new ArrayList<>(
                notation.coefficient(above, Printer.withNumber(coefficient.denominator(), prefactor.below)));
        factors.addAll(operand);
        text.add(coefficient.numerator().signum() < 0, printer.product(BigInteger.ONE, factors));
    }

    /** The distinct irreducible factors of the denominators. */
    public List<String> denominatorFactors(FactoredSum sum) {
        List<String> factors = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int term : descending(sum)) {
            for (int pole : prefactor(sum.coefficients().get(term)).poles) {
                if (!seen.get(pole)) {
                    seen.set(pole);
                    factors.add(texts.get(pole));
                }
            }
        }
        return factors;
    }

    private List<Integer> descending(FactoredSum sum) {
        return orders.computeIfAbsent(
                sum.monomials(),
                own -> IntStream.range(0, own.size())
                        .boxed()
                        .sorted(Comparator.comparing(own::get, printer.order().reversed()))
                        .toList());
    }

    private Prefactor prefactor(FactoredCoefficient coefficient) {
        return prefactors.computeIfAbsent(coefficient.exponents(), key -> {
            int[] shared = coefficient.exponents();
            int[] exponents = new int[irreducibles.size()];
            for (int i = 0; i < shared.length; i++) {
                if (shared[i] != 0) {
                    for (var own : splittings.get(i).entrySet()) {
                        exponents[own.getKey()] += own.getValue() * shared[i];
                    }
                }
            }
            Prefactor prefactor = new Prefactor(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (int i = 0; i < exponents.length; i++) {
                if (exponents[i] != 0) {
                    (exponents[i] > 0 ? prefactor.above : prefactor.below).add(power(i, Math.abs(exponents[i])));
                }
                if (exponents[i] < 0) {
                    prefactor.poles.add(i);
                }
            }
            return prefactor;
        });
    }

    private String power(int irreducible, int exponent) {
        return powers.computeIfAbsent(
                exponent * texts.size() + irreducible,
                key -> printer.power(
                        irreducibles.get(irreducible).size() == 1
                                ? texts.get(irreducible)
                                : notation.group(texts.get(irreducible)),
                        exponent));
    }

    private String expanded(SparsePolynomial polynomial) {
        if (notation.equals(Notation.TEXT)) {
            return plainText(polynomial);
        }
        SumBuilder sum = new SumBuilder(notation);
        for (int term = 0; term < polynomial.size(); term++) {
            sum.add(
                    polynomial.isNegative(term),
                    printer.product(polynomial.coefficient(term), powers(polynomial, term)));
        }
        return sum.toString();
    }

    private List<String> powers(SparsePolynomial polynomial, int term) {
        return IntStream.range(0, variables.size())
                .filter(variable -> polynomial.exponent(term, variable) > 0)
                .mapToObj(variable -> printer.power(variables.get(variable), polynomial.exponent(term, variable)))
                .toList();
    }

    /** The same without an object for each term: this is most of a table. */
    private String plainText(SparsePolynomial polynomial) {

        byte[] digits = new byte[polynomial.mostDigits()];
        int[] scratch = new int[digits.length];
        int longest = digits.length + 3 + longestMonomial;
        byte[] text = new byte[longest * (1 + polynomial.size() / 3)];
        int at = 0;
        for (int term = 0; term < polynomial.size(); term++) {
            text = at + longest <= text.length ? text : Arrays.copyOf(text, 2 * text.length);
            if (term > 0) {
                text[at++] = ' ';
                text[at++] = (byte) (polynomial.isNegative(term) ? '-' : '+');
                text[at++] = ' ';
            }
            int start = at;
            int first = polynomial.writeMagnitude(term, digits, scratch);
            if (first < digits.length - 1 || digits[first] != '1') {
                System.arraycopy(digits, first, text, at, digits.length - first);
                at += digits.length - first;
            }
            for (int variable = 0; variable < names.length; variable++) {
                at = writePower(text, at, at > start, names[variable], polynomial.exponent(term, variable));
            }
            if (at == start) {
                text[at++] = '1';
            }
        }
        return new String(text, 0, at, StandardCharsets.UTF_8);
    }

    private static int writePower(byte[] text, int from, boolean followsFactor, byte[] name, int exponent) {
        int at = from;
        if (exponent > 0) {
            if (followsFactor) {
                text[at++] = '*';
            }
            for (byte letter : name) {
                text[at++] = letter;
            }
        }
        if (exponent > 1 && exponent < 10) {
            text[at++] = '^';
            text[at++] = (byte) ('0' + exponent);
        } else if (exponent > 1) {
            text[at++] = '^';
            for (int rest = exponent; rest > 0; rest /= 10) {
                at++;
            }
            for (int rest = exponent, i = at; rest > 0; rest /= 10) {
                text[--i] = (byte) ('0' + rest % 10);
            }
        }
        return at;
    }
}

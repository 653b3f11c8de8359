package org.lda.engine.algebra.generic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lda.engine.Arguments;

/**
 * An immutable dense matrix over a ring. The inverse, the rank and the kernel need a field, and come from an
 * {@link Echelon}; use that directly for a system that is sparse or grows row by row.
 */
public record Matrix<T>(Ring<T> ring, int columns, List<List<T>> entries) {
    /** The function from a row and a column to the entry there. */
    public interface Entries<T> {
        T at(int row, int column);
    }

    public Matrix {
        entries = entries.stream().map(List::copyOf).toList();
        if (entries.stream().anyMatch(row -> row.size() != columns)) {
            throw new IllegalArgumentException("Each row of this matrix needs " + columns + " entries.");
        }
    }

    public static <T> Matrix<T> of(Ring<T> ring, int rows, int columns, Entries<T> entries) {
        return new Matrix<>(
                ring,
                columns,
                IntStream.range(0, rows)
                        .mapToObj(row -> IntStream.range(0, columns)
                                .mapToObj(column -> entries.at(row, column))
                                .toList())
                        .toList());
    }

    public static <T> Matrix<T> identity(Ring<T> ring, int size) {
        return of(ring, size, size, (row, column) -> ring.of(row == column ? 1 : 0));
    }

    public int rows() {
        return entries.size();
    }

    public T get(int row, int column) {
        return entries.get(row).get(column);
    }

    public boolean isZero() {
        return entries.stream().flatMap(List::stream).allMatch(ring::isZero);
    }

    public Matrix<T> map(UnaryOperator<T> change) {
        return of(ring, rows(), columns, (row, column) -> change.apply(get(row, column)));
    }

    public Matrix<T> transposed() {
        return of(ring, columns, rows(), (row, column) -> get(column, row));
    }

    /** The trace of this times another matrix, without the other entries of that product. */
    public T traceOfProduct(Matrix<T> other) {
        Arguments.require(columns == other.rows() && rows() == other.columns, "The product must be a square matrix.");
        return ring.sum(IntStream.range(0, rows() * columns)
                .mapToObj(i -> ring.times(get(i / columns, i % columns), other.get(i % columns, i / columns)))
                .toList());
    }

    public Matrix<T> plus(Matrix<T> other) {
        Arguments.require(rows() == other.rows() && columns == other.columns, "A sum needs two matrices of one shape.");
        return of(ring, rows(), columns, (row, column) -> ring.plus(get(row, column), other.get(row, column)));
    }

    public Matrix<T> minus(Matrix<T> other) {
        return plus(other.map(ring::negate));
    }

    public Matrix<T> times(Matrix<T> other) {
        Arguments.require(columns == other.rows(), "A product needs as many rows on the right as columns on the left.");
        List<int[]> nonzero = entries.stream()
                .map(row -> IntStream.range(0, columns)
                        .filter(k -> !ring.isZero(row.get(k)))
                        .toArray())
                .toList();
        return of(
                ring,
                rows(),
                other.columns,
                (row, column) -> ring.sum(Arrays.stream(nonzero.get(row))
                        .mapToObj(k -> ring.times(get(row, k), other.get(k, column)))
                        .toList()));
    }

    /** Laplace's expansion needs no division, so polynomial entries stay polynomials. Its time doubles with each row. */
    public T determinantByMinors() {
        requireSquare();
        return new Minors<>(this).determinant();
    }

    /** Computed by elimination over a field, and by minors over any other ring. */
    public T determinant() {
        return ring instanceof Field<T>
                ? inversion().map(Inversion::determinant).orElseGet(ring::zero)
                : determinantByMinors();
    }

    /** The determinant times the inverse. It is expanded by minors, so it exists over every ring. */
    public Matrix<T> adjugate() {
        requireSquare();
        Minors<T> minors = new Minors<>(this);
        return of(ring, columns, columns, minors::cofactor).transposed();
    }

    /** Empty if the matrix is singular. */
    public Optional<Matrix<T>> inverse() {
        return inversion().map(Inversion::inverse);
    }

    private Optional<Inversion<T>> inversion() {
        requireSquare();
        return Inversion.of(field(), columns, row -> sparse(entries.get(row)), reduced -> {});
    }

    public int rank() {
        return columns - kernel().size();
    }

    /** A basis of the vectors that the matrix takes to zero. Each is 1 in a place where the others are 0. */
    public List<List<T>> kernel() {
        Echelon<Integer, T> echelon = new Echelon<>(Comparator.naturalOrder(), field());
        entries.forEach(row -> echelon.add(sparse(row)));
        List<NavigableMap<Integer, T>> solved = IntStream.range(0, columns)
                .mapToObj(column -> echelon.reduce(Map.of(column, ring.one())))
                .toList();
        return IntStream.range(0, columns)
                .filter(column -> !echelon.isPivot(column))
                .mapToObj(free -> solved.stream()
                        .map(unknown -> unknown.getOrDefault(free, ring.zero()))
                        .toList())
                .toList();
    }

    private Map<Integer, T> sparse(List<T> row) {
        Map<Integer, T> nonzero = new HashMap<>();
        IntStream.range(0, columns)
                .filter(column -> !ring.isZero(row.get(column)))
                .forEach(column -> nonzero.put(column, row.get(column)));
        return nonzero;
    }

    private Field<T> field() {
        if (ring instanceof Field<T> field) {
            return field;
        }
        throw new IllegalStateException("Elimination needs a matrix over a field.");
    }

    private void requireSquare() {
        Arguments.require(rows() == columns, "This needs a square matrix.");
    }
}

package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Monomial;

/**
 * Values under their leading monomials, in a trie that branches on the function and then on the degree in each index.
 * The siblings at a level are one of Janet's groups, so one descent finds a divisor or a difference power.
 */
final class JanetTree<T> {
    private static final class Node<T> {
        final TreeMap<Integer, Node<T>> children = new TreeMap<>();

        @Nullable
        T value;

        Node<T> child(int key) {
            return Objects.requireNonNull(children.get(key), "The monomial is not in the tree.");
        }
    }

    private final Division division;
    private final Node<T> root = new Node<>();
    private int size;

    JanetTree(Division division) {
        this.division = division;
    }

    int size() {
        return size;
    }

    /** The one value whose monomial divides the given one involutively, if any. */
    @Nullable
    T divisor(Monomial monomial) {
        Node<T> node = root.children.get(monomial.function());
        for (int index = 0; node != null && index < monomial.shift().size(); index++) {
            int degree = monomial.shift().get(index);
            Map.Entry<Integer, Node<T>> floor = node.children.floorEntry(degree);
            if (floor == null || (division == Division.JANET && floor.getKey() < degree && hasHigher(node, degree))) {
                return null;
            }
            node = floor.getValue();
        }
        return node == null ? null : node.value;
    }

    /** For each index, the steps by which a member is prolonged; 0 where the index is multiplicative. */
    int[] powers(Monomial member) {
        int[] powers = new int[member.shift().size()];
        Node<T> node = root.child(member.function());
        for (int index = 0; index < powers.length; index++) {
            int degree = member.shift().get(index);
            Integer next = node.children.higherKey(degree);
            powers[index] = next == null ? 0 : division.power(next - degree);
            node = node.child(degree);
        }
        return powers;
    }

    void put(Monomial monomial, T value) {
        Node<T> node = root.children.computeIfAbsent(monomial.function(), function -> new Node<>());
        for (int index = 0; index < monomial.shift().size(); index++) {
            node = node.children.computeIfAbsent(monomial.shift().get(index), degree -> new Node<>());
        }
        node.value = value;
        size++;
    }

    /** The values whose powers a new member would change: the subgroup just below the place where it branches off. */
    List<T> affectedBy(Monomial newcomer) {
        List<T> affected = new ArrayList<>();
        Node<T> node = root.children.get(newcomer.function());
        for (int index = 0; node != null && index < newcomer.shift().size(); index++) {
            int degree = newcomer.shift().get(index);
            Map.Entry<Integer, Node<T>> floor = node.children.floorEntry(degree);
            if (floor != null && floor.getKey() < degree) {
                collect(floor.getValue(), affected);
            }
            node = node.children.get(degree);
        }
        return affected;
    }

    void remove(Monomial member) {
        prune(root.child(member.function()), member, 0);
        size--;
    }

    List<T> values() {
        List<T> values = new ArrayList<>(size);
        collect(root, values);
        return values;
    }

    private boolean hasHigher(Node<T> node, int degree) {
        return node.children.lastKey() > degree;
    }

    private void prune(Node<T> node, Monomial member, int index) {
        if (index < member.shift().size()) {
            int degree = member.shift().get(index);
            prune(node.child(degree), member, index + 1);
            if (node.child(degree).children.isEmpty()) {
                node.children.remove(degree);
            }
        }
    }

    private void collect(Node<T> node, List<T> into) {
        if (node.value != null) {
            into.add(node.value);
        }
        node.children.values().forEach(child -> collect(child, into));
    }
}

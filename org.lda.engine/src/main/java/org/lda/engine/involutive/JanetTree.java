package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Monomial;

/**
 * Stores values under their leading monomials, in a trie that branches on the function and then on the degree in each
 * index. The siblings at a level are one of Janet's groups, so one descent finds a divisor or a difference power. After
 * Gerdt, Blinkov and Yanovich, <i>Construction of Janet Bases I. Monomial Bases</i>.
 */
final class JanetTree<T> {
    /** Groups are small and are searched far more often than changed, so the children are a sorted array. */
    private static final class Node<T> {
        final List<Node<T>> children = new ArrayList<>();
        int[] keys = {};

        @Nullable
        T value;

        /** Returns the position of the last child whose key is at most the given one, or -1 if there is none. */
        int floor(int key) {
            int found = Arrays.binarySearch(keys, key);
            return found >= 0 ? found : -found - 2;
        }

        @Nullable
        Node<T> find(int key) {
            int position = floor(key);
            return position >= 0 && keys[position] == key ? children.get(position) : null;
        }

        Node<T> childOrNew(int key) {
            Node<T> child = find(key);
            if (child == null) {
                child = new Node<>();
                children.add(floor(key) + 1, child);
                keys = Arrays.copyOf(keys, keys.length + 1);
                keys[keys.length - 1] = key;
                Arrays.sort(keys);
            }
            return child;
        }

        Node<T> child(int key) {
            return Objects.requireNonNull(find(key), "The monomial is not in the tree.");
        }

        void removeChild(int key) {
            children.remove(floor(key));
            keys = Arrays.stream(keys).filter(other -> other != key).toArray();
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

    /**
     * Returns the value whose monomial divides the given one involutively. There is at most one, and otherwise this is
     * null.
     */
    @Nullable
    T divisor(Monomial monomial) {
        Node<T> node = root.find(monomial.function());
        for (int index = 0; node != null && index < monomial.shift().size(); index++) {
            int degree = monomial.shift().get(index);
            int floor = node.floor(degree);
            if (floor < 0
                    || (division == Division.JANET && node.keys[floor] < degree && floor + 1 < node.keys.length)) {
                return null;
            }
            node = node.children.get(floor);
        }
        return node == null ? null : node.value;
    }

    /**
     * Returns, for each index, the steps by which a member is prolonged. They are 0 where the index is multiplicative.
     */
    int[] powers(Monomial member) {
        int[] powers = new int[member.shift().size()];
        Node<T> node = root.child(member.function());
        for (int index = 0; index < powers.length; index++) {
            int degree = member.shift().get(index);
            int next = node.floor(degree) + 1;
            powers[index] = next == node.keys.length ? 0 : division.power(node.keys[next] - degree);
            node = node.child(degree);
        }
        return powers;
    }

    void put(Monomial monomial, T value) {
        Node<T> node = root.childOrNew(monomial.function());
        for (int index = 0; index < monomial.shift().size(); index++) {
            node = node.childOrNew(monomial.shift().get(index));
        }
        node.value = value;
        size++;
    }

    /**
     * Returns the values whose powers a new member would change. They are in the subgroup just below where it branches
     * off.
     */
    List<T> affectedBy(Monomial newcomer) {
        List<T> affected = new ArrayList<>();
        Node<T> node = root.find(newcomer.function());
        for (int index = 0; node != null && index < newcomer.shift().size(); index++) {
            int degree = newcomer.shift().get(index);
            int floor = node.floor(degree);
            if (floor >= 0 && node.keys[floor] < degree) {
                collect(node.children.get(floor), affected);
            }
            node = node.find(degree);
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

    private void prune(Node<T> node, Monomial member, int index) {
        if (index < member.shift().size()) {
            int degree = member.shift().get(index);
            prune(node.child(degree), member, index + 1);
            if (node.child(degree).children.isEmpty()) {
                node.removeChild(degree);
            }
        }
    }

    private void collect(Node<T> node, List<T> into) {
        if (node.value != null) {
            into.add(node.value);
        }
        node.children.forEach(child -> collect(child, into));
    }
}

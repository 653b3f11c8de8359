package org.lda.dsl.export;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lda.dsl.formula.Greek;
import org.lda.dsl.readback.Reader;

/** Gives a file's names distinct ones that another program takes for plain unknowns. */
final class Names {
    enum Role {
        SYMBOL,
        FUNCTION,
        /** The name of And, Or or a comparison, in a program that has to declare those. */
        LOGIC,
        /** The name of something that the script defines. */
        VARIABLE
    }

    private record Key(String name, Role role) {}

    private final Predicate<String> isUsable;
    private final Set<String> users;
    private final Map<Key, String> given = new LinkedHashMap<>();
    private final Map<String, Key> taken = new HashMap<>();
    private final Map<String, Reader.Word> powers = new HashMap<>();

    /** The user's own symbols keep their names wherever they can. */
    Names(Pattern legal, String reserved, Set<String> users) {
        Set<String> words = Set.copyOf(Arrays.asList(reserved.strip().split("\\s+", -1)));
        this.isUsable = name -> legal.matcher(name).matches() && !words.contains(name);
        this.users = users;
    }

    String of(String name, Role role) {
        return given.computeIfAbsent(new Key(name, role), key -> {
            String spelled = ascii(name).replaceAll("[^A-Za-z0-9]", "").replaceFirst("^(?![A-Za-z])", "v");
            Stream<String> others = Stream.concat(
                    Stream.of(spelled),
                    Stream.iterate(1, number -> number + 1).map(number -> spelled + "v" + (number == 1 ? "" : number)));
            return Stream.concat(Stream.of(name), others)
                    .filter(each -> isUsable.test(each)
                            && (!users.contains(each)
                                    || (each.equals(name) && role != Role.VARIABLE && role != Role.LOGIC)))
                    .filter(each -> taken.putIfAbsent(each, key) == null)
                    .findFirst()
                    .orElseThrow();
        });
    }

    /** Gives a symbol that stands for a power such as q^n. */
    String ofPower(String label, String base, String exponent) {
        String name = of(label, Role.SYMBOL);
        powers.put(name, new Reader.Word(base, true, Optional.of(exponent)));
        return name;
    }

    /** A name that was not given here can only be one of the program's own. */
    Reader.Word meaning(String written) {
        Key key = taken.get(written);
        return key == null
                ? new Reader.Word(written, false)
                : powers.getOrDefault(
                        written, new Reader.Word(key.name, key.role == Role.SYMBOL || key.role == Role.FUNCTION));
    }

    /** The names that have been given in a role so far. */
    List<String> all(Role role) {
        return given.entrySet().stream()
                .filter(entry -> entry.getKey().role == role)
                .map(Map.Entry::getValue)
                .toList();
    }

    /** A sentence for each name that had to be changed. */
    List<String> changes() {
        return given.entrySet().stream()
                .filter(entry -> !entry.getKey().name.equals(entry.getValue()))
                .map(entry -> entry.getValue() + " stands for " + escaped(entry.getKey().name) + ".")
                .toList();
    }

    /** The text with its letters beyond ASCII written as code points, so that no two texts become the same. */
    static String escaped(String text) {
        return text.codePoints()
                .mapToObj(letter -> letter < 0x80 ? Character.toString(letter) : String.format("<U+%04X>", letter))
                .collect(Collectors.joining());
    }

    /** Greek letters by their names, and others without their accents or else by their code points. */
    private static String ascii(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .codePoints()
                .mapToObj(letter -> letter < 0x80
                        ? Character.toString(letter)
                        : Greek.nameOf(Character.toString(letter)).orElse(String.format("u%04X", letter)))
                .collect(Collectors.joining());
    }
}

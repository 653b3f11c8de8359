package org.lda.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.tests.support.Lda;

/** Work is counted against budgets, so even an order that changes no value can change a verdict. */
class UnspecifiedOrdersTest {
    @Test
    void noSourceCanIterateInAnOrderThatChangesBetweenRuns() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String folder :
                List.of("org.lda.engine/src/main", "org.lda.dsl/src/main", "org.lda.dsl/target/xtend-gen")) {
            try (Stream<Path> files = Files.walk(Lda.ROOT.resolve(folder))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            }
        }
        assertEquals(
                "",
                String.join("\n", UnspecifiedOrders.in(sources)),
                "Use a linked or sorted collection, Ordered.copyOf, or one of Guava's immutable ones.");
    }

    @Test
    void theCheckFindsEachKindAndSparesWhatIsHarmless(@TempDir Path folder) throws IOException {
        List<String> lines = """
                import java.util.*; import java.util.stream.*;
                class Sample {
                    enum Colour { RED } record Tinted(List<Colour> colours) {} record Plain(String name, int[] none) {} record Named(String name) {}
                    Object a(Map<String, String> m) { return Map.copyOf(m); } // found
                    Object b() { return Set.of(1, 2); } // found
                    Object c(Stream<List<String>> s) { return s.map(Set::copyOf); } // found
                    Object d(Stream<String> s) { return s.collect(Collectors.toUnmodifiableSet()); } // found
                    Object e() { return new HashSet<Tinted>(); } // found
                    Object f(Stream<Plain> s) { return s.collect(Collectors.groupingBy(each -> each)); } // found
                    void g() { Map<Thread, String> m = new HashMap<>(); m.forEach((key, value) -> {}); } // found
                    Object h(Stream<Colour> s) { return s.collect(Collectors.toCollection(HashSet::new)); } // found
                    void i() { Map<Thread, String> m = new HashMap<>(); m.put(null, ""); }
                    Object j() { return Set.of(1, 2).contains(3) ? Map.of(1, 2) : new HashSet<Named>(); }
                    Object k() { return new LinkedHashSet<Colour>(); }
                }
                """.lines().toList();
        Path sample = Files.write(folder.resolve("Sample.java"), lines);
        assertEquals(
                IntStream.range(0, lines.size())
                        .filter(line -> lines.get(line).endsWith("// found"))
                        .mapToObj(line -> sample + ":" + (line + 1))
                        .sorted()
                        .toList(),
                UnspecifiedOrders.in(List.of(sample)));
    }
}

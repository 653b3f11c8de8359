package org.lda.dsl.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lda.dsl.notation.Printer;

/** An answer that has nothing to draw. */
record Written(Function<Printer, Map<String, Object>> keys, Function<Printer, Display> shown) implements Answer {
    /** What every command on a system that implies 1 = 0 says, with its own keys. */
    static Answer noSolution(Map<String, Object> own) {
        return new Written(
                printer -> with(own, "solvable", false),
                printer -> Display.of("no solution: the equations imply 1 = 0", List.of()));
    }

    static Map<String, Object> with(Map<String, Object> fields, String key, Object value) {
        Map<String, Object> wider = new HashMap<>(fields);
        wider.put(key, value);
        return wider;
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        return keys.apply(printer);
    }

    @Override
    public Display display(Printer printer) {
        return shown.apply(printer);
    }
}

package org.lda.dsl.run.report;

import com.google.common.collect.Maps;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.answers.Query;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.text.Diagnostic;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Statistics;

/** Writes one object, result by result. Its keys are a promise to programs: add to them, never change them. */
public final class JsonReport implements Report {
    private final Gson gson =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    private final JsonArray diagnostics = new JsonArray();
    private final PrintWriter out;
    private boolean hasResults;
    private boolean isSpoilt;

    public JsonReport(PrintWriter out) {
        this.out = out;
    }

    @Override
    public synchronized void add(Diagnostic diagnostic) {
        JsonObject json = new JsonObject();
        json.addProperty("severity", diagnostic.severity());
        json.addProperty("line", diagnostic.line());
        json.addProperty("column", diagnostic.column());
        json.addProperty("code", diagnostic.code());
        json.addProperty("message", diagnostic.message());
        diagnostics.add(json);
    }

    @Override
    public Consumer<Deadline> prepare(Result result) {
        Map<String, Object> fields = fields(result.outcome());
        HeldOutput text = new HeldOutput(out);
        return deadline -> {
            try {
                text.write(() -> {
                    text.print((hasResults ? "," : "{\n  \"results\": [") + "\n");
                    write(result, fields, deadline, text);
                });
            } finally {
                hasResults |= text.isReleased();
                isSpoilt |= text.isSpoilt();
            }
        };
    }

    /** One result's object by itself. */
    public static String object(Result result, Deadline deadline) {
        StringWriter whole = new StringWriter();
        JsonReport report = new JsonReport(new PrintWriter(whole));
        HeldOutput text = new HeldOutput(report.out);
        Map<String, Object> fields = deadline.await(() -> fields(result.outcome()));
        text.write(() -> report.write(result, fields, deadline, text));
        return whole.toString().stripIndent();
    }

    private static Map<String, Object> fields(Outcome outcome) {
        Query query = outcome.query();
        Map<String, Object> fields = Printed.fields(outcome.answer(), query.printer());
        if (!query.assumptions().isEmpty()) {
            fields.put("assumptions", query.assumptions());
        }
        return fields;
    }

    @Override
    public boolean isSpoilt() {
        return isSpoilt;
    }

    /** If the writing is stopped, the object is still closed, and has the key "truncated". */
    private void write(Result result, Map<String, Object> fields, Deadline deadline, HeldOutput text) {
        Outcome outcome = result.outcome();
        text.print("    {\n      \"command\": " + gson.toJson(outcome.query().name()));
        field(text, "line", result.line());
        boolean isWhole = false;
        try {
            fields.forEach((key, value) -> {
                if (value instanceof List<?> list && !list.isEmpty()) {
                    list(key, list, deadline, text);
                } else {
                    field(text, key, value);
                }
            });
            isWhole = true;
        } finally {
            if (!isWhole) {
                field(text, "truncated", true);
            }
            field(text, "certainty", outcome.isExact() ? "exact" : "probabilistic");
            if (!outcome.stored().isEmpty()) {
                text.print(",\n      \"stored\": " + element(outcome.stored()));
            }
            field(text, "seconds", rounded(outcome.seconds()));
            result.phases().ifPresent(phases -> {
                outcome.statistics().ifPresent(statistics -> field(text, "statistics", toJson(statistics)));
                field(text, "phases", Maps.transformValues(phases.get(), JsonReport::rounded));
            });
            text.print("\n    }");
        }
    }

    private void field(HeldOutput text, String key, Object value) {
        text.print(",\n      \"" + key + "\": " + indented(value, "      "));
    }

    private void list(String key, List<?> elements, Deadline deadline, HeldOutput text) {
        text.print(",\n      \"" + key + "\": [");
        String[] separator = {"\n        "};
        try {
            deadline.forEach(elements, this::element, element -> {
                text.print(separator[0]);
                text.print(element);
                separator[0] = ",\n        ";
            });
        } finally {
            text.print("\n      ]");
        }
    }

    /** A formula holds only names, digits and signs, so it needs no escape, and is too long to pass through Gson for nothing. */
    private String element(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(this::element).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String text && isPlain(text) ? '"' + text + '"' : gson.toJson(value);
    }

    private static boolean isPlain(String text) {
        return text.indexOf('"') < 0 && text.indexOf('\\') < 0 && text.indexOf('\n') < 0;
    }

    private String indented(Object value, String margin) {
        return gson.toJson(value).replace("\n", "\n" + margin);
    }

    private static double rounded(double seconds) {
        return Math.round(seconds * 1e6) / 1e6;
    }

    @Override
    public synchronized void finish() {
        out.println((hasResults ? "\n  ]" : "{\n  \"results\": []") + ",\n  \"diagnostics\": "
                + indented(diagnostics, "  ") + "\n}");
    }

    private static JsonObject toJson(Statistics statistics) {
        JsonObject json = new JsonObject();
        json.addProperty("prolongations", statistics.prolongations());
        json.addProperty("reductions", statistics.reductions());
        json.addProperty("zeroReductions", statistics.zeroReductions());
        json.addProperty("steps", statistics.steps());
        for (Criterion criterion : Criterion.values()) {
            json.addProperty(criterion.name(), statistics.hits(criterion));
        }
        return json;
    }
}

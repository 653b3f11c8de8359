package org.lda.dsl.ide.worker;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonSerializer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.export.Target;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.text.Sources;
import org.lda.engine.algebra.Shift;

/** The lines between the editor and its worker, one JSON object each. Both ends are always of the same build. */
final class Protocol {
    /** The line that cancels a run. It is the only one that is not a JSON object. */
    static final String CANCEL = "cancel";

    /** Starts the line of a page's request, and of its reply. They pass beside any run, and are answered in order. */
    static final String PAGE = "page ";

    static final Gson GSON = new GsonBuilder()
            .registerTypeAdapter(Shift.class, (JsonSerializer<Shift>) (shift, type, context) -> context.serialize(
                    IntStream.range(0, shift.size()).map(shift::get).toArray()))
            .registerTypeAdapter(Shift.class, (JsonDeserializer<Shift>)
                    (json, type, context) -> Shift.of(context.<int[]>deserialize(json, int[].class)))
            .registerTypeAdapter(Figure.class, (JsonSerializer<Figure>) (figure, type, context) ->
                    context.serialize(new Tagged(figure.getClass().getName(), context.serialize(figure))))
            .registerTypeAdapter(Figure.class, (JsonDeserializer<Figure>) (json, type, context) ->
                    context.<Tagged>deserialize(json, Tagged.class).figure(context))
            .create();

    /** A figure with the name of its class. */
    private record Tagged(String kind, JsonElement content) {
        Figure figure(JsonDeserializationContext context) {
            try {
                return context.deserialize(content, Class.forName(kind).asSubclass(Figure.class));
            } catch (ClassNotFoundException unknown) {
                throw new JsonParseException(unknown);
            }
        }
    }

    /** The statements to answer, by their positions in the sound part of the text; or else a program to write the whole text for. */
    record Request(
            Sources sources,
            List<Integer> statements,
            @Nullable Target target) {}

    /** The entries, or else why there are none. */
    record Page(List<Printed.Entry> entries, String failure) {}

    enum Kind {
        PROGRESS,
        RESULT,
        SCRIPT,
        INCOMPLETE_SCRIPT,
        FAILURE,
        DONE
    }

    record Event(
            Kind kind,
            int statement,
            String message,
            @Nullable Result result) {}

    private Protocol() {}
}

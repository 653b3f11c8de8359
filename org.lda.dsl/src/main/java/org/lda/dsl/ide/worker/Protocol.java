package org.lda.dsl.ide.worker;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.export.Target;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.text.Sources;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Role;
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
            .registerTypeAdapter(Figure.class, new Subtypes<>(Figure.class))
            .registerTypeAdapter(DifferenceRing.class, (JsonSerializer<DifferenceRing>)
                    (ring, type, context) -> context.serialize(new RingParts(
                            ring.indices(), ring.functions(), ring.parameters(), ring.direction(), ring.roles())))
            .registerTypeAdapter(DifferenceRing.class, (JsonDeserializer<DifferenceRing>) (json, type, context) ->
                    context.<RingParts>deserialize(json, RingParts.class).ring())
            .registerTypeAdapter(Role.class, new Subtypes<>(Role.class))
            // Gson would otherwise prefer its own form of an enum, which does not name the class.
            .registerTypeAdapter(Role.Kind.class, (JsonSerializer<Role.Kind>) (kind, type, context) ->
                    context.serialize(new Tagged(Role.Kind.class.getName(), new JsonPrimitive(kind.name()))))
            .registerTypeAdapter(new TypeToken<Optional<BigFraction>>() {}.getType(), new SubgridOffset())
            .create();

    /** A subgrid's offset in one index, as its numerator and denominator; neither if the function lacks that index. */
    private static final class SubgridOffset
            implements JsonSerializer<Optional<BigFraction>>, JsonDeserializer<Optional<BigFraction>> {
        @Override
        public JsonElement serialize(Optional<BigFraction> offset, Type type, JsonSerializationContext context) {
            return context.serialize(offset.map(value -> List.of(value.getNumerator(), value.getDenominator()))
                    .orElse(List.of())
                    .toArray(BigInteger[]::new));
        }

        @Override
        public Optional<BigFraction> deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
            BigInteger[] parts = context.deserialize(json, BigInteger[].class);
            return parts.length == 0 ? Optional.empty() : Optional.of(new BigFraction(parts[0], parts[1]));
        }
    }

    /** The roles of a ring are no component of its record, so Gson would lose them. */
    private record RingParts(
            List<String> indices,
            List<String> functions,
            List<String> parameters,
            Direction direction,
            Map<String, Role> roles) {
        DifferenceRing ring() {
            return new DifferenceRing(indices, functions, parameters, direction).withRoles(roles);
        }
    }

    /** A value with the name of its class. */
    private record Tagged(String kind, JsonElement content) {}

    /** Carries the values of an interface, for which Gson cannot know what class to make. */
    private record Subtypes<T>(Class<T> base) implements JsonSerializer<T>, JsonDeserializer<T> {
        @Override
        public JsonElement serialize(T value, Type type, JsonSerializationContext context) {
            return context.serialize(new Tagged(value.getClass().getName(), context.serialize(value)));
        }

        @Override
        public T deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
            Tagged tagged = context.deserialize(json, Tagged.class);
            try {
                return context.deserialize(
                        tagged.content, Class.forName(tagged.kind).asSubclass(base));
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

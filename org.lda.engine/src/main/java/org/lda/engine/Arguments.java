package org.lda.engine;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The checks with which the API answers a wrong call. Each throws {@link IllegalArgumentException} with the cause. */
@Internal
public final class Arguments {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private Arguments() {}

    /** Returns the text if it is a name. Any other text could make a printed formula mean something else. */
    public static String name(@Nullable String text) {
        String name = present(text, "A name");
        require(
                NAME.matcher(name).matches(),
                "'" + name + "' is not a name. Use letters, digits and underscores, with no digit first.");
        return name;
    }

    public static void require(boolean condition, String cause) {
        if (!condition) {
            throw new IllegalArgumentException(cause);
        }
    }

    /** Returns the value unless it is null. The description starts a sentence, as in "The solver". */
    public static <T> T present(@Nullable T value, String description) {
        if (value == null) {
            throw new IllegalArgumentException(description + " is null.");
        }
        return value;
    }

    /** Returns an immutable copy, unless the list or one of its elements is null. */
    public static <T> List<T> allPresent(@Nullable List<T> values, String description) {
        require(
                values != null && values.stream().allMatch(Objects::nonNull),
                description + " must not be null, nor hold a null.");
        return List.copyOf(Objects.requireNonNull(values));
    }
}

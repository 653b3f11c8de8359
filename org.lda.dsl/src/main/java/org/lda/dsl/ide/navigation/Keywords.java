package org.lda.dsl.ide.navigation;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/** The explanation of each keyword, for hovers and content assist. */
public final class Keywords {
    private static final Properties EXPLANATIONS = load();

    private Keywords() {}

    public static Optional<String> explanation(String keyword) {
        return Optional.ofNullable(EXPLANATIONS.getProperty(keyword));
    }

    private static Properties load() {
        Properties explanations = new Properties();
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(Keywords.class.getResourceAsStream("keywords.properties")),
                StandardCharsets.UTF_8)) {
            explanations.load(reader);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return explanations;
    }
}

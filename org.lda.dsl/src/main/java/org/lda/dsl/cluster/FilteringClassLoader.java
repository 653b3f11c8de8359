package org.lda.dsl.cluster;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * A parent loader that shows only the JDK and chosen classes of LDA. LDA and Spark need different versions of the same
 * libraries, so neither may see the other's.
 */
final class FilteringClassLoader extends ClassLoader {
    private final ClassLoader source;
    private final Predicate<String> isOffered;

    private FilteringClassLoader(ClassLoader source, Predicate<String> isOffered) {
        super(getPlatformClassLoader());
        this.source = source;
        this.isOffered = isOffered;
    }

    /** A loader that takes the chosen classes from LDA's own loader, and all others from the files. */
    static ClassLoader beside(List<Path> files, Predicate<String> isTaken) {
        return new URLClassLoader(
                files.stream().map(FilteringClassLoader::url).toArray(URL[]::new),
                new FilteringClassLoader(FilteringClassLoader.class.getClassLoader(), isTaken));
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (isOffered.test(name)) {
            return source.loadClass(name);
        }
        throw new ClassNotFoundException(name);
    }

    private static URL url(Path file) {
        try {
            return file.toUri().toURL();
        } catch (MalformedURLException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

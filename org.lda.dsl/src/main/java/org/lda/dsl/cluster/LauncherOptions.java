package org.lda.dsl.cluster;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives this running Java the options with which Spark's own launcher would have started it. Other runs need none of them. */
final class LauncherOptions {
    private static final Pattern OPENING = Pattern.compile("--add-opens=([\\w.]+)/([\\w.]+)=ALL-UNNAMED");
    private static final Pattern PROPERTY = Pattern.compile("-D([^=\\s]+)=(\\S*)");

    private LauncherOptions() {}

    /** Each release of Spark has its own list, so the loaded one is asked. */
    static void apply(ClassLoader spark) throws ReflectiveOperationException {
        String options = String.valueOf(spark.loadClass("org.apache.spark.launcher.JavaModuleOptions")
                .getMethod("defaultModuleOptions")
                .invoke(null));
        Method open = Class.forName("jdk.internal.module.Modules")
                .getMethod("addOpensToAllUnnamed", Module.class, String.class);
        for (Matcher opening = OPENING.matcher(options); opening.find(); ) {
            // Spark lists packages that only some releases of Java have.
            Optional<Module> module = ModuleLayer.boot().findModule(opening.group(1));
            if (module.isPresent() && module.get().getPackages().contains(opening.group(2))) {
                open.invoke(null, module.get(), opening.group(2));
            }
        }
        PROPERTY.matcher(options)
                .results()
                .forEach(property -> System.getProperties().putIfAbsent(property.group(1), property.group(2)));
    }
}

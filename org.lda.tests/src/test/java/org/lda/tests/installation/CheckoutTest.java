package org.lda.tests.installation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Shell;

/** The script of a checkout, with stand-ins for Maven and Java that only note their calls. */
class CheckoutTest {
    @Test
    void itBuildsOnceAndAgainAfterAChangeFromAnywhere(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("prepare"), """
                set -e
                mkdir -p tools/bin 'a checkout'/{releng/bin,examples,org.lda.engine/src,org.lda.dsl/{src,target}}
                printf '#!/bin/sh\\necho "mvn in ${PWD##*/}"\\n' > tools/bin/mvn
                printf '#!/bin/sh\\nfor last; do :; done; echo "java on $last in ${PWD##*/}"\\n' > tools/bin/java
                chmod +x tools/bin/*
                mkdir elsewhere
                ln -s '../a checkout/lda' elsewhere/link
                cd 'a checkout'
                cp "$1/lda" . && cp "$1/releng/bin/lda" releng/bin
                touch -t 202001010000 pom.xml org.lda.{engine,dsl}/{pom.xml,src} org.lda.dsl/GenerateLda.mwe2
                """);
        Shell.run(folder, "bash prepare '" + Lda.ROOT + "'");
        String call =
                "export JAVA_HOME=$PWD/tools PATH=$PWD/tools/bin:$PATH; cd elsewhere; ./link run 'my file.lda' 2>&1 | grep -v ^lda:";
        String run = "java on my file.lda in elsewhere\n";
        assertEquals("mvn in a checkout\n" + run, Shell.run(folder, call));
        assertEquals(run, Shell.run(folder, call));
        Files.writeString(folder.resolve("a checkout/org.lda.engine/src/New.java"), "");
        assertEquals("mvn in a checkout\n" + run, Shell.run(folder, call));
    }
}

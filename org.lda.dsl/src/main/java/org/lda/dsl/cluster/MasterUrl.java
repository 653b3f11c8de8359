package org.lda.dsl.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spark's name for a cluster. Throws {@link ClusterException} if the text is none. */
public record MasterUrl(String text) {
    private static final String HOST = "(\\[[0-9a-fA-F:]+]|[\\w.-]+):([0-9]{1,5})";
    private static final Pattern FORMS = Pattern.compile(
            "local(\\[(\\*|[1-9][0-9]{0,4})(, ?[0-9]+)?])?|spark://" + HOST + "(," + HOST + ")*|yarn|k8s://.+");
    private static final int PATIENCE_MILLISECONDS = 8_000;

    public MasterUrl {
        if (!FORMS.matcher(text).matches()) {
            throw new ClusterException(
                    "'" + text + "' is no master URL, such as local[2], spark://host:7077, yarn or k8s://host:443.");
        }
    }

    public boolean isStandalone() {
        return text.startsWith("spark://");
    }

    /** The Spark library that is needed to reach such a cluster; empty if Spark's core will do. */
    Optional<String> library() {
        return text.equals("yarn")
                ? Optional.of("spark-yarn")
                : text.startsWith("k8s://") ? Optional.of("spark-kubernetes") : Optional.empty();
    }

    /** Whether the master is on this machine, in which case the driver needs to listen only on loopback. */
    public boolean isOnThisMachine() {
        return text.startsWith("local")
                || (isStandalone()
                        && addresses().allMatch(address -> address.group(1).matches("localhost|127\\.[0-9.]+")));
    }

    /**
     * Fails at once if nothing listens at the address. Spark would try for a minute, and then not say why it failed.
     */
    void requireListener() {
        if (isStandalone() && addresses().noneMatch(MasterUrl::listens)) {
            throw new ClusterException(
                    "Nothing answers at " + text + ". Check the host and the port, and that the master is running.");
        }
    }

    private Stream<MatchResult> addresses() {
        return Pattern.compile(HOST)
                .matcher(text.substring("spark://".length()))
                .results();
    }

    private static boolean listens(MatchResult address) {
        try (Socket socket = new Socket()) {
            socket.connect(
                    new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2))), PATIENCE_MILLISECONDS);
            return true;
        } catch (IOException | IllegalArgumentException unreachable) {
            return false;
        }
    }
}

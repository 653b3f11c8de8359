package org.lda.dsl.run;

import java.util.LinkedHashMap;
import java.util.Map;

/** Follows the phases that a monitor is told of: what each has cost, and how long the current one may still take. */
public final class Phases {
    /**
     * How long a phase must have run before its end is estimated. An earlier estimate would mostly show Java's warming
     * up.
     */
    private static final double LEAST_SECONDS = 1;

    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private String current = "";
    private long since = System.nanoTime();
    private double done;

    public synchronized void advance(String phase, double fraction) {
        if (!phase.equals(current)) {
            if (!current.isEmpty()) {
                seconds.merge(current, elapsed(), Double::sum);
            }
            current = phase;
            since = System.nanoTime();
            done = 0;
        }
        done = Math.max(done, fraction);
    }

    /** Ends the current phase, and returns the wall time of each since the last call. */
    public synchronized Map<String, Double> take() {
        advance("", 0);
        Map<String, Double> taken = new LinkedHashMap<>(seconds);
        seconds.clear();
        return taken;
    }

    /** Such as "probes, prime 2: 40%, about 12 s left in this phase". */
    public synchronized String describe() {
        if (done <= 0 || done >= 1) {
            return current;
        }
        return current + ": " + (int) (100 * done) + "%"
                + (elapsed() < LEAST_SECONDS
                        ? ""
                        : ", about " + rounded(elapsed() * (1 - done) / done) + " left in this phase");
    }

    private static String rounded(double left) {
        return left < 100
                ? (long) Math.ceil(left) + " s"
                : left < 6_000 ? Math.round(left / 60) + " min" : Math.round(left / 3_600) + " h";
    }

    private double elapsed() {
        return (System.nanoTime() - since) / 1e9;
    }
}

package org.lda.dsl.schemes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Figure;
import org.lda.engine.schemes.stability.Amplification;
import org.lda.engine.schemes.stability.Stability;

/**
 * The moduli of the amplification factors against a wave number, in floating point.
 *
 * @param last the wave number at the end of each curve, in multiples of pi
 * @param others the further wave numbers, over which each point is the largest
 */
public record AmplificationCurves(
        String waveNumber, int last, List<String> others, List<Curves> curves, boolean isFrozen) implements Figure {
    private static final int POINTS = 96;
    private static final int MOST_DIMENSIONS = 3;
    private static final int MOST_SETTINGS = 5;

    /**
     * Beyond this product of the degree in time and the number of terms, finding the roots would hold up the result.
     */
    private static final int LARGEST = 2_000;

    private static final double HIGHEST = 1e6;

    /** The curves for one setting of the parameters. There is one for each factor, largest first. */
    public record Curves(String setting, boolean isStable, List<List<Double>> moduli) {}

    static Optional<AmplificationCurves> of(Stability found, List<String> groups, List<String> waves) {
        if (waves.isEmpty() || waves.size() > MOST_DIMENSIONS || found.bounded().isEmpty()) {
            return Optional.empty();
        }
        return found.amplification()
                .filter(each -> (long) each.minimal().size() * each.degree() <= LARGEST)
                .map(amplification -> new AmplificationCurves(
                        waves.get(0),
                        amplification.refinementOf(0),
                        List.copyOf(waves.subList(1, waves.size())),
                        settings(found, found.bounded().get()).entrySet().stream()
                                .map(setting -> new Curves(
                                        IntStream.range(0, groups.size())
                                                .mapToObj(i -> groups.get(i) + " = "
                                                        + StabilityAnswer.rounded(
                                                                setting.getKey().get(i), 4))
                                                .collect(Collectors.joining(", ")),
                                        setting.getValue(),
                                        moduli(amplification, setting.getKey())))
                                .toList(),
                        found.isFrozen()));
    }

    /**
     * Chooses some values on each side of the boundary, with their verdicts. Positive ones come first, since those are
     * usually meant.
     */
    private static Map<List<Double>, Boolean> settings(Stability found, Stability.Range range) {
        Map<List<Double>, Boolean> settings = new LinkedHashMap<>();
        if (found.groups().size() == 1) {
            double edge = range.edges().stream()
                    .filter(each -> each > 0)
                    .findFirst()
                    .or(() -> range.edges().stream().filter(each -> each < 0).reduce((a, b) -> b))
                    .orElse(1.0);
            // The edge itself is left out, since rounding could put it on either side.
            Stream.of(0.25, 0.5, 0.9, 1.1)
                    .map(share -> List.of(share * edge))
                    .forEach(point -> settings.put(point, range.roughlyContains(point)));
        } else {
            Comparator<List<Double>> typical = Comparator.comparingDouble(point -> point.stream()
                    .mapToDouble(value -> value > 0 ? Math.abs(Math.log(value)) : 100 - value)
                    .sum());
            range.inside().stream()
                    .distinct()
                    .sorted(typical)
                    .limit(MOST_SETTINGS - 2)
                    .forEach(point -> settings.put(point, true));
            range.outside().stream()
                    .distinct()
                    .sorted(typical)
                    .limit(MOST_SETTINGS - settings.size())
                    .forEach(point -> settings.put(point, false));
        }
        return settings;
    }

    private static List<List<Double>> moduli(Amplification amplification, List<Double> setting) {
        int dimensions = amplification.variables().dimensions();
        List<List<Double>> others = List.of(List.of());
        int samples = dimensions > 2 ? 8 : 24;
        for (int dimension = 1; dimension < dimensions; dimension++) {
            int part = amplification.refinementOf(dimension);
            others = others.stream()
                    .flatMap(start -> IntStream.range(0, samples)
                            .mapToObj(i -> Stream.concat(start.stream(), Stream.of(2 * Math.PI * part * i / samples))
                                    .toList()))
                    .toList();
        }
        List<List<Double>> curves = new ArrayList<>();
        for (int point = 0; point <= POINTS; point++) {
            // The points lie just off the simple angles, at which the polynomial may vanish altogether.
            double own = Math.PI * amplification.refinementOf(0) * point / POINTS + 1e-4;
            List<Double> moduli = others.stream()
                    .map(rest -> amplification.moduli(
                            setting,
                            Stream.concat(Stream.of(own), rest.stream()).toList()))
                    .max(Comparator.comparingDouble(all -> all.isEmpty() ? 0 : all.get(0)))
                    .orElseThrow();
            for (int root = 0; root < (dimensions > 1 ? Math.min(1, moduli.size()) : moduli.size()); root++) {
                if (curves.size() == root) {
                    curves.add(new ArrayList<>());
                }
                curves.get(root).add(Math.min(moduli.get(root), HIGHEST));
            }
        }
        return curves;
    }
}

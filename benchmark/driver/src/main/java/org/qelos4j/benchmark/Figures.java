package org.qelos4j.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints results. */
final class Figures {
    private Figures() {}

    static void print(String name, List<Double> values, int decimals, String note) {
        List<Double> sorted = values.stream().sorted().toList();
        String number = "%,." + decimals + "f";
        System.out.printf(
                Locale.ROOT,
                "  %-44s " + number + "  (" + number + " to " + number + ")  %s%n",
                name,
                quantile(sorted, 0.5),
                quantile(sorted, 0.25),
                quantile(sorted, 0.75),
                note);
    }

    /** Each round gives a ratio of its own, which cancels most of a machine's drift. */
    static void printRatio(Load ours, Load theirs, String target) {
        List<Double> ratios = IntStream.range(0, ours.rates.size())
                .mapToObj(round -> ours.rates.get(round) / theirs.rates.get(round))
                .toList();
        print(ours.name + " / " + theirs.name, ratios, 2, target.isEmpty() ? "" : "target: at least " + target);
    }

    static double quantile(List<Double> sorted, double share) {
        double at = share * (sorted.size() - 1);
        double below = sorted.get((int) Math.floor(at));
        return below + (sorted.get((int) Math.ceil(at)) - below) * (at - Math.floor(at));
    }
}

package dev.tinct.cli.bench;

import dev.tinct.cli.console.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The table of {@code bench}: Markdown, padded so that it also reads well in a terminal. */
record BenchTable(KnownBounds known, boolean hasSeeds, String hardware) {
    private static final String ROW = "| %-18s | %8s | %8s | %-8s | %5s | %5s | %8s | %8s | %-18s |";

    BenchTable(KnownBounds known, int seeds) {
        this(known, seeds > 1, Hardware.describe());
    }

    String header() {
        return Words.format(
                        ROW,
                        "graph",
                        "vertices",
                        "edges",
                        "status",
                        "lower",
                        "upper",
                        "known",
                        "seconds",
                        "lower bound by")
                + (hasSeeds ? " seed |" : "")
                + "\n|--------------------|---------:|---------:|----------|------:|------:|---------:|---------:"
                + "|--------------------|"
                + (hasSeeds ? "-----:|" : "");
    }

    String row(BenchResult result) {
        return Words.format(
                        ROW,
                        result.instance().replace("|", "\\|"),
                        result.vertices(),
                        result.edges(),
                        result.status(),
                        result.lowerBound(),
                        result.upperCell(),
                        known.describe(result),
                        Words.format("%.2f", result.seconds()),
                        result.provedBy())
                + (hasSeeds ? Words.format(" %4d |", result.seed()) : "");
    }

    /** Returns words such as "3 of 4". */
    String proved(List<BenchResult> results) {
        return results.stream().filter(BenchResult::isProved).count() + " of " + results.size();
    }

    String summary(List<BenchResult> results) {
        String bySeed = results.stream()
                .collect(Collectors.groupingBy(BenchResult::seed, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(seed -> proved(seed.getValue()) + " with seed " + seed.getKey())
                .collect(Collectors.joining(", ", " (", ")"));
        return proved(results) + " proved" + (hasSeeds ? bySeed : "") + ", on " + hardware;
    }
}

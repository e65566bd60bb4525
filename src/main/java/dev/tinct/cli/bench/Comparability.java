package dev.tinct.cli.bench;

import dev.tinct.cli.console.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Experiments cut down to the graphs that all have, with every reason not to trust their comparison.
 *
 * @param doubts a sentence for each way in which they differ that is not a matter of the solver
 * @param contradictions a sentence for each graph on which two proved different things
 */
record Comparability(
        List<Experiment> experiments, List<String> instances, List<String> doubts, List<String> contradictions) {
    /** The options that say what is asked. */
    private static final List<String> PROBLEM = List.of("--derive", "--problem", "--lists", "--capacity", "--colors");

    /** The options that say under what conditions. */
    private static final List<String> CONDITIONS = List.of("--time-limit", "--node-limit", "--threads", "--shuffle");

    static Comparability of(List<Experiment> given) {
        List<String> doubts = new ArrayList<>();
        PROBLEM.forEach(option -> differ(given, each -> each.command().describe(option), doubts));
        boolean oneProblem = doubts.isEmpty();
        CONDITIONS.forEach(option -> differ(given, each -> each.command().describe(option), doubts));
        differ(given, Experiment::hardware, doubts);

        List<String> all = given.stream()
                .flatMap(each -> each.instances().stream())
                .distinct()
                .toList();
        List<String> shared = all.stream()
                .filter(instance -> isShared(instance, given, oneProblem))
                .toList();
        if (shared.isEmpty()) {
            throw new UsageException(
                    "the results are not comparable, as they have no graph in common; run bench on one folder of graphs for all");
        }
        if (shared.size() < all.size()) {
            doubts.add("Only " + shared.size() + " of the " + all.size()
                    + " graphs are the same in every folder. The others, such as "
                    + all.stream()
                            .filter(instance -> !shared.contains(instance))
                            .findFirst()
                            .orElseThrow() + ", are left out.");
        }
        List<Experiment> kept = given.stream()
                .map(each -> wholeSeeds(each.keeping(run -> shared.contains(run.instance())), shared.size(), doubts))
                .toList();
        List<String> contradictions = shared.stream()
                .filter(instance -> oneProblem)
                .flatMap(instance -> contradiction(instance, kept).stream())
                .toList();
        return new Comparability(kept, shared, doubts, contradictions);
    }

    private static void differ(List<Experiment> experiments, Function<Experiment, String> trait, List<String> doubts) {
        if (experiments.stream().map(trait).distinct().count() > 1) {
            doubts.add(experiments.stream()
                    .map(each -> each.label() + " ran with " + trait.apply(each))
                    .collect(Collectors.joining("; ", "", ".")));
        }
    }

    /** Tells whether all ran the same graph. Fingerprints hash the problem too, so they count only for one problem. */
    private static boolean isShared(String instance, List<Experiment> experiments, boolean oneProblem) {
        return experiments.stream().noneMatch(each -> each.runsOf(instance).isEmpty())
                && (!oneProblem
                        || experiments.stream()
                                        .map(each ->
                                                each.runsOf(instance).get(0).fingerprint())
                                        .distinct()
                                        .count()
                                == 1);
    }

    /** Leaves out the seeds that were stopped before the last graph, whose means would be of other graphs. */
    private static Experiment wholeSeeds(Experiment experiment, int graphs, List<String> doubts) {
        List<Long> partial = experiment.seeds().stream()
                .filter(seed -> experiment.runsWith(seed).size() < graphs)
                .toList();
        if (partial.size() == experiment.seeds().size()) {
            throw new UsageException(
                    experiment.label() + " has no seed that ran on every graph; run its bench command again");
        }
        partial.forEach(
                seed -> doubts.add(experiment.label() + " has not finished seed " + seed + ", which is left out."));
        return experiment.keeping(run -> !partial.contains(run.seed()));
    }

    private static Optional<String> contradiction(String instance, List<Experiment> experiments) {
        List<BenchResult> runs = experiments.stream()
                .flatMap(each -> each.runsOf(instance).stream())
                .toList();
        long lower = runs.stream()
                .mapToLong(run -> run.status().equals("infeasible") ? Long.MAX_VALUE : run.lowerBound())
                .max()
                .orElseThrow();
        long upper = runs.stream()
                .flatMapToLong(run -> run.upperBound().stream())
                .min()
                .orElse(Long.MAX_VALUE);
        return lower <= upper
                ? Optional.empty()
                : Optional.of("On " + instance + ", one run has a coloring with " + upper
                        + ", which another has proved impossible. One of them is wrong.");
    }
}

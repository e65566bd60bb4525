package dev.tinct.cli.bench;

import dev.tinct.cli.console.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables and sentences that compare each experiment with the first.
 *
 * <p>Means are shifted geometric ones, as is usual for solvers (Achterberg, 2007): the mean of log(x + shift), turned
 * back. The shift keeps the many easy graphs from outweighing the hard ones.
 */
final class Comparison {
    private static final double NODE_SHIFT = 100;

    /** Times that are closer than this factor, or this many seconds, also differ between two runs of one command. */
    private static final double LEAST_FACTOR = 1.1;

    private static final double LEAST_SECONDS = 0.02;

    private final List<Experiment> experiments;
    private final List<String> instances;
    private final Experiment first;
    private final double shift;

    Comparison(List<Experiment> experiments, List<String> instances, double shift) {
        this.experiments = experiments;
        this.instances = instances;
        this.first = experiments.get(0);
        this.shift = shift;
    }

    private List<Experiment> others() {
        return experiments.subList(1, experiments.size());
    }

    PaperTable summary() {
        List<List<String>> rows = new ArrayList<>();
        for (Experiment each : experiments) {
            List<String> row = new ArrayList<>(List.of(
                    each.label(),
                    Integer.toString(each.seeds().size()),
                    proved(each),
                    mean(each.meanBySeed(logTime(each)), shift),
                    mean(each.meanBySeed(run -> Math.log((double) run.nodes() + NODE_SHIFT)), NODE_SHIFT)));
            row.addAll(
                    rows.isEmpty()
                            ? List.of("", "", "")
                            : List.of(
                                    ratio(each, 0),
                                    Long.toString(wins(each, first)),
                                    Long.toString(wins(first, each))));
            rows.add(row);
        }
        return new PaperTable(
                "Results on " + Words.count(instances.size(), "graph")
                        + ". Seconds and nodes are geometric means, shifted by "
                        + digits(shift) + " and " + digits(NODE_SHIFT)
                        + ", ± their standard deviation over the seeds. A run without a proof counts with the time limit."
                        + " The ratio of the seconds, the wins and the losses are against " + first.label() + ".",
                List.of("Setting", "Seeds", "Proved", "Seconds", "Nodes", "Ratio", "Wins", "Losses"),
                rows);
    }

    PaperTable byInstance() {
        List<List<String>> rows = new ArrayList<>();
        for (String instance : instances) {
            List<String> row = new ArrayList<>(List.of(instance, cell(first, instance)));
            for (Experiment each : others()) {
                row.add(cell(each, instance)
                        + (beats(each, first, instance) ? " (win)" : beats(first, each, instance) ? " (loss)" : ""));
            }
            rows.add(row);
        }
        return new PaperTable(
                "Mean seconds by graph, with the seeds that gave a proof if not all did, or the best bounds if none did. A setting"
                        + " wins if its slowest run is clearly faster than the fastest of " + first.label()
                        + ", and loses the other way round.",
                Stream.concat(Stream.of("Graph"), experiments.stream().map(Experiment::label))
                        .toList(),
                rows);
    }

    /** Returns a sentence for each experiment but the first, on whether its time differs by more than the noise. */
    List<String> verdicts() {
        return others().stream().map(this::verdict).toList();
    }

    private String verdict(Experiment other) {
        Estimate difference = logDifference(other);
        String claim = other.label() + " takes " + ratio(other, 0) + " times the time of " + first.label();
        if (Double.isInfinite(difference.margin())) {
            return claim + ". With one run, that cannot be told from noise.";
        }
        double mine = unshifted(other);
        double theirs = unshifted(first);
        boolean clear = Math.abs(difference.value()) > difference.margin()
                && isClearlyLess(Math.min(mine, theirs), Math.max(mine, theirs));
        return claim + " (95% interval " + ratio(other, -difference.margin()) + " to "
                + ratio(other, difference.margin()) + ", over the "
                + (hasSeeds(other) ? "seeds" : "graphs, for want of seeds") + "). "
                + (!clear ? "The difference is within the noise." : mine < theirs ? "It is faster." : "It is slower.");
    }

    private boolean hasSeeds(Experiment other) {
        return first.seeds().size() > 1 && other.seeds().size() > 1;
    }

    /** Estimates the difference of the mean log times: over the seeds if both have several, else paired by graph. */
    private Estimate logDifference(Experiment other) {
        if (hasSeeds(other)) {
            return Estimate.ofDifference(first.meanBySeed(logTime(first)), other.meanBySeed(logTime(other)));
        }
        double[] theirs = first.meanByInstance(instances, logTime(first));
        double[] mine = other.meanByInstance(instances, logTime(other));
        return Estimate.ofMean(IntStream.range(0, mine.length)
                .mapToDouble(i -> mine[i] - theirs[i])
                .toArray());
    }

    private ToDoubleFunction<BenchResult> logTime(Experiment experiment) {
        return run -> Math.log(experiment.seconds(run) + shift);
    }

    private double unshifted(Experiment experiment) {
        return Math.exp(Estimate.mean(experiment.meanBySeed(logTime(experiment)))) - shift;
    }

    /** Returns the ratio of an experiment's mean to the first's, if its mean logarithm were off by {@code error}. */
    private String ratio(Experiment other, double error) {
        return Words.format(
                "%.2f", Math.max(0, (unshifted(other) + shift) * Math.exp(error) - shift) / unshifted(first));
    }

    private static String mean(double[] logsBySeed, double shift) {
        double mean = Math.max(0, Math.exp(Estimate.mean(logsBySeed)) - shift);
        String figure = mean < 1e-6 || mean >= 100 ? "%.0f" : mean >= 10 ? "%.1f" : mean >= 1 ? "%.2f" : "%.3f";
        return Words.format(figure, mean)
                + (logsBySeed.length < 2
                        ? ""
                        : " ± "
                                + Words.format(
                                        figure,
                                        Estimate.deviation(Arrays.stream(logsBySeed)
                                                .map(Math::exp)
                                                .toArray())));
    }

    private static String proved(Experiment experiment) {
        LongSummaryStatistics counts = experiment.seeds().stream()
                .mapToLong(seed -> experiment.runsWith(seed).stream()
                        .filter(BenchResult::isProved)
                        .count())
                .summaryStatistics();
        return counts.getMin() == counts.getMax()
                ? Long.toString(counts.getMin())
                : Words.format("%.1f (%d–%d)", counts.getAverage(), counts.getMin(), counts.getMax());
    }

    private long wins(Experiment winner, Experiment loser) {
        return instances.stream()
                .filter(instance -> beats(winner, loser, instance))
                .count();
    }

    private static boolean beats(Experiment winner, Experiment loser, String instance) {
        return winner.runsOf(instance).stream().allMatch(BenchResult::isProved)
                && isClearlyLess(
                        times(winner, instance).getMax(), times(loser, instance).getMin());
    }

    /** Returns the times to a proof, in which a run without one counts as endless. */
    private static DoubleSummaryStatistics times(Experiment experiment, String instance) {
        return experiment.runsOf(instance).stream()
                .mapToDouble(run -> run.isProved() ? run.seconds() : Double.POSITIVE_INFINITY)
                .summaryStatistics();
    }

    private static boolean isClearlyLess(double seconds, double others) {
        return seconds * LEAST_FACTOR < others && seconds + LEAST_SECONDS < others;
    }

    private static String cell(Experiment experiment, String instance) {
        List<BenchResult> runs = experiment.runsOf(instance);
        long proved = runs.stream().filter(BenchResult::isProved).count();
        if (proved == 0) {
            OptionalLong upper = runs.stream()
                    .flatMapToLong(run -> run.upperBound().stream())
                    .min();
            return "[" + runs.stream().mapToLong(BenchResult::lowerBound).max().orElseThrow() + ", "
                    + (upper.isPresent() ? upper.getAsLong() : "none") + "]";
        }
        return Words.format(
                        "%.3f",
                        runs.stream().mapToDouble(experiment::seconds).average().orElseThrow())
                + (proved < runs.size() ? " (" + proved + " of " + runs.size() + ")" : "");
    }

    private static String digits(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}

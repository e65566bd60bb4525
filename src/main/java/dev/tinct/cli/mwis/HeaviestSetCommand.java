package dev.tinct.cli.mwis;

import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.search.Answer;
import dev.tinct.cli.search.SearchCommand;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Phase;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code mwis} and {@code clique} share: all but the kind of set. */
abstract class HeaviestSetCommand extends SearchCommand<Answer> {
    @Option(names = "--threshold", paramLabel = "W", description = "Consider only sets that weigh more than W.")
    private @Nullable String threshold;

    @Option(names = "--count", paramLabel = "K", description = "List the K heaviest maximal sets.")
    private @Nullable Integer count;

    @Option(names = "--all", description = "List all maximal sets.")
    private boolean all;

    private final SetKind kind;

    HeaviestSetCommand(SetKind kind) {
        this.kind = kind;
    }

    @Override
    protected final void prepare() {
        query();
        input.keepDecimalWeights();
    }

    private SetQuery query() {
        if (count != null && all) {
            throw new UsageException("--count and --all cannot be combined; choose one");
        }
        UsageException.requireAtLeast("--count", count, 1);
        try {
            Rational above = threshold == null ? SetQuery.NO_THRESHOLD : Rational.of(new BigDecimal(threshold));
            return all
                    ? new SetQuery(SetQuery.Kind.ENUMERATE, above, Integer.MAX_VALUE)
                    : count == null
                            ? new SetQuery(SetQuery.Kind.MAXIMUM, above, 1)
                            : new SetQuery(SetQuery.Kind.HEAVIEST, above, count);
        } catch (NumberFormatException e) {
            throw new UsageException("--threshold must be a number such as 2.5, but it is '" + threshold + "'", e);
        }
    }

    @Override
    protected final Answer answer(Job job) {
        log(job).announce();
        SetQuery query = query();
        Controls controls = Controls.of(job.parameters(), job.budget(), Long.MAX_VALUE);
        try {
            // A million vertices often have only a few weights among them.
            Map<BigDecimal, Rational> known = new HashMap<>();
            List<Rational> weights = Arrays.stream(job.input().decimalWeights())
                    .map(weight -> known.computeIfAbsent(weight, Rational::of))
                    .toList();
            RealWeightSearch search = new RealWeightSearch(query, weights, false, job.budget());
            FoundSets found = controls.clock()
                    .time(Phase.PRICING, () -> search.run(job.graph(), kind, job.seed(), job.threads(), controls));
            controls.tally().pricingCalls.incrementAndGet();
            return new FoundSetsAnswer(
                    job, job.elapsed(), kind.noun(), query, found, Optional.of(controls.statistics()));
        } catch (IllegalArgumentException tooLarge) {
            throw new UsageException(job.name() + ": " + tooLarge.getMessage(), tooLarge);
        }
    }
}

package dev.tinct.cli.mwis;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.search.Answer;
import dev.tinct.cli.search.SearchCommand;
import dev.tinct.control.SearchStatistics;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Phase;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.internal.Symmetry;
import dev.tinct.mwis.internal.sparse.Effort;
import dev.tinct.mwis.internal.sparse.HeavySet;
import dev.tinct.symmetry.Automorphisms;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What {@code mwis} and {@code clique} share: all but the search and the name of a set. */
abstract class HeaviestSetCommand extends SearchCommand<Answer> {
    abstract HeavySet search(Graph graph, long[] weights, Effort effort);

    /** Returns what the set is called. */
    abstract String noun();

    @Override
    protected final void prepare() {
        input.keepWeights();
    }

    @Override
    protected final Answer answer(Job job) {
        log(job).announce();
        Symmetry symmetry = (graph, budget) -> Automorphisms.of(graph, budget).orbits();
        Controls controls = Controls.of(job.parameters(), job.budget(), Long.MAX_VALUE);
        Effort effort = new Effort(job.seed(), job.threads(), symmetry, controls, job.budget());
        try {
            HeavySet result = controls.clock()
                    .time(Phase.PRICING, () -> search(job.graph(), job.input().weights(), effort));
            controls.tally().pricingCalls.incrementAndGet();
            return new SetAnswer(job, job.elapsed(), noun(), result, Optional.of(controls.statistics()));
        } catch (IllegalArgumentException overflow) {
            throw new UsageException(job.name() + ": " + overflow.getMessage(), overflow);
        }
    }

    private record SetAnswer(
            Job job, Duration time, String noun, HeavySet result, Optional<SearchStatistics> statistics)
            implements Answer {
        @Override
        public String status() {
            return result.isOptimal() ? "optimal" : "feasible";
        }

        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeNumberField("weight", result.weight());
            json.writeNumberField("upperBound", result.upperBound());
            json.writeNumberField("nodes", result.nodes());
            json.writeNumberField("seconds", Words.seconds(time));
            json.writeArrayFieldStart("set");
            for (int v : result.vertices()) {
                json.writeString(job.graph().name(v));
            }
            json.writeEndArray();
        }

        @Override
        public List<String> details() {
            return List.of(noun + ": " + Words.names(job.graph(), result.vertices()));
        }

        @Override
        public String verdict() {
            String found = " has weight " + result.weight() + " and "
                    + Words.count(result.vertices().length, "vertex", "vertices");
            return result.isOptimal()
                    ? "the heaviest " + noun + found + ", proved optimal"
                    : "not proved; the best " + noun + " found" + found + ", and none weighs more than "
                            + result.upperBound();
        }
    }
}

package dev.tinct.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.options.PricingDumpOption;
import dev.tinct.cli.search.Answer;
import dev.tinct.cli.search.SearchCommand;
import dev.tinct.control.SearchStatistics;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.FractionalBound;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Compute the fractional chromatic number, by column generation.",
        footer = {"  tinct bound instances/myciel5.col", "  tinct bound graph.col --time-limit 10m --json"})
public final class BoundCommand extends SearchCommand<Answer> {
    @Option(names = "--no-presolve", description = "Solve the graph as given.")
    private boolean noPresolve;

    @Mixin
    private PricingDumpOption pricingDump = new PricingDumpOption();

    @Override
    protected void prepare() {
        pricingDump.prepare();
    }

    @Override
    protected List<String> singleGraphOptions() {
        return pricingDump.optionsInUse();
    }

    @Override
    protected Answer answer(Job job) {
        ColoringSolver.Builder solver = ColoringSolver.builder()
                .threads(job.threads())
                .seed(job.seed())
                .parameters(job.parameters())
                .presolve(!noPresolve)
                .listener(log(job).announce());
        FractionalBound bound = pricingDump.applyTo(solver).build().fractionalBound(job.graph(), job.budget());
        return new BoundAnswer(job, job.elapsed(), bound);
    }

    private record BoundAnswer(Job job, Duration time, FractionalBound bound) implements Answer {
        @Override
        public String status() {
            return bound.isOptimal() ? "optimal" : "feasible";
        }

        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeNumberField("fractional", bound.value());
            json.writeStringField("certified", certified());
            json.writeNumberField("lowerBound", bound.lowerBound());
            json.writeNumberField("columns", bound.columns());
            json.writeNumberField("seconds", Words.seconds(time));
        }

        @Override
        public Optional<SearchStatistics> statistics() {
            return Optional.of(bound.statistics().search());
        }

        @Override
        public String verdict() {
            String value = Words.format("%.5f", bound.value());
            return (bound.isOptimal() ? "the fractional chromatic number is " : "stopped before convergence, at ")
                    + value + "; it is proved to be at least " + certified() + ", so a coloring needs at least "
                    + Words.count(bound.lowerBound(), "color");
        }

        private String certified() {
            return bound.numerator() + "/" + bound.denominator();
        }
    }
}

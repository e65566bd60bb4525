package dev.tinct.cli.options;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.graph.Graph;
import dev.tinct.io.InputGraph;
import java.time.Duration;

/**
 * One graph to answer, and the means to do it.
 *
 * @param input the graph
 * @param budget what is left of its time limit
 * @param spent the time that it cost before the budget began: reading, and for the first graph the start of Java
 * @param threads the threads that it may use
 * @param seed the seed of the search
 * @param parameters the techniques of the search
 * @param streamed whether it is one of many in its file, and so gets one line and no log
 */
public record Job(
        InputGraph input,
        Budget budget,
        Duration spent,
        int threads,
        long seed,
        Parameters parameters,
        boolean streamed) {
    public Graph graph() {
        return input.graph();
    }

    public String name() {
        return input.name();
    }

    public Job withSeed(long other) {
        return new Job(input, budget, spent, threads, other, parameters, streamed);
    }

    public Duration elapsed() {
        return spent.plus(budget.elapsed());
    }
}

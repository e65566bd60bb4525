package dev.tinct.cli.solve;

import dev.tinct.cli.options.Derive;
import dev.tinct.cli.options.Job;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.Explanation;
import java.time.Duration;
import java.util.Optional;

/** The answer to "how many colors does it need?" */
record ChromaticAnswer(
        Job job,
        Duration time,
        Derive derive,
        SolveOutcome solution,
        boolean hasCertificate,
        Optional<Explanation> explanation)
        implements ColoringAnswer {
    @Override
    public String status() {
        return solution.status(null);
    }

    @Override
    public Optional<Coloring> coloring() {
        return Optional.of(solution.coloring());
    }

    @Override
    public String verdict() {
        String answer = solution.isOptimal()
                ? derive.optimum() + " is " + solution.upperBound() + ", proved optimal " + basis()
                : "not proved; " + range();
        return answer + evidence();
    }
}

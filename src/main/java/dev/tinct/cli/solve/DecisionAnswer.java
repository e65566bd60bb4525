package dev.tinct.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.options.Derive;
import dev.tinct.cli.options.Job;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.Decision.Relaxation;
import dev.tinct.solver.Decision.Verdict;
import dev.tinct.solver.Explanation;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The answer to "do this many colors suffice?" */
record DecisionAnswer(
        Job job,
        Duration time,
        Derive derive,
        SolveOutcome solution,
        boolean hasCertificate,
        Optional<Explanation> explanation,
        int colors,
        ConflictWeights weights)
        implements ColoringAnswer {
    @Override
    public String status() {
        return outcome().toString();
    }

    @Override
    public Optional<Coloring> coloring() {
        return outcome() == Verdict.COLORABLE
                ? Optional.of(solution.coloring())
                : Optional.ofNullable(solution.relaxation()).map(Relaxation::coloring);
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("colors", colors);
        if (solution.relaxation() != null) {
            conflicts().writeFields(json);
        }
        ColoringAnswer.super.writeFields(json);
    }

    @Override
    public List<String> details() {
        return conflicts().lines();
    }

    @Override
    public String verdict() {
        String question = derive.colorable(colors);
        String answer =
                switch (outcome()) {
                    case COLORABLE -> question + ", proved by a coloring with " + solution.upperBound();
                    case NOT_COLORABLE -> "not " + question + ", proved " + basis();
                    case UNKNOWN -> "not proved; unknown whether " + question + ", as " + range();
                };
        return answer + conflicts().clause() + evidence();
    }

    private Verdict outcome() {
        return solution.verdict(colors);
    }

    private Conflicts conflicts() {
        Relaxation found = solution.relaxation();
        return found == null || outcome() == Verdict.COLORABLE
                ? new Conflicts(job.graph(), weights, List.of(), true)
                : new Conflicts(job.graph(), weights, found.conflicts(), found.isOptimal());
    }
}

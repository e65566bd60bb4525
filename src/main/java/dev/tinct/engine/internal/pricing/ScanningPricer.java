package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.Column;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import java.util.List;
import java.util.Optional;

/** The pricer of a listed subproblem that stands beside priced ones. */
record ScanningPricer(List<Column> columns) implements Pricer {
    @Override
    public Pricing price(PricingProblem problem) {
        List<Column> above = above(problem);
        return new Pricing(above, above.stream().mapToLong(problem::gain).max().orElse(problem.threshold()));
    }

    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        return Optional.of(above(problem));
    }

    private List<Column> above(PricingProblem problem) {
        problem.budget().spend(30L * columns.size());
        return columns.stream()
                .filter(column -> problem.gain(column) > problem.threshold()
                        && problem.groups().allows(column))
                .toList();
    }
}

package dev.tinct.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** A run that cannot tell whether k colors suffice still reports a fair coloring and what it has proved. */
class OpenQuestionTest {
    @Test
    void aStoppedRunHasTheBoundOfTheLpAndFarFewerColorsThanFirstFit() {
        Graph graph = Generators.random(170, 0.5, 1);
        List<Progress> log = new CopyOnWriteArrayList<>();
        ColoringResult result = ColoringSolver.builder()
                .threads(1)
                .method(Method.BRANCH_AND_PRICE)
                .listener(log::add)
                .build()
                .decide(graph, 20, Budget.unlimited().withWorkLimit(2_500 * Budget.WORK_PER_MILLISECOND))
                .result();

        assertThat(result.lowerBound()).isEqualTo(20);
        assertThat(result.upperBound()).isBetween(21, 23);
        assertThat(log).noneMatch(progress -> progress.lpValue().orElse(0) > 19.999);
    }
}

package dev.tinct.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.SearchStatistics;
import dev.tinct.engine.BranchAndPrice;
import dev.tinct.engine.BranchingRule;
import dev.tinct.engine.Costs;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.OpenNode;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.Result;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.Stabilization;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.proof.Certificates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A user's rule, order, stabilization and pricer steer coloring and a problem of their own alike, and change no answer.
 */
class OwnPartsTest {
    private static final Graph GRAPH = Generators.mycielski(3);
    private static final Parameters PLAIN = Parameters.preset("textbook").with("root.first-cover", false);

    private final Set<String> asked = ConcurrentHashMap.newKeySet();

    private final BranchingRule lastCandidate = problem -> {
        asked.add("rule");
        return problem.candidates().get(problem.candidates().size() - 1);
    };

    private final Comparator<OpenNode> shallowFirst = (a, b) -> {
        asked.add("order");
        return Integer.compare(a.depth(), b.depth());
    };

    /** Its points are nonsense, which may cost time and nothing else. */
    private final Stabilization wild = (duals, center, misses) -> {
        asked.add("stabilization");
        return Arrays.stream(duals)
                .map(dual -> misses % 2 == 0 ? 50 - 100 * dual : 1e200)
                .toArray();
    };

    /** It gives one column a call, so that a node takes several rounds. */
    private Pricer pricer(Graph graph) {
        Pricer inner = IndependentSetPricer.of(graph);
        return problem -> {
            asked.add("pricer");
            Pricing all = inner.price(problem);
            return new Pricing(all.columns().stream().limit(1).toList(), all.gainBound());
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void coloringKeepsItsCertificate(int threads, @TempDir Path folder) throws Exception {
        ColoringResult result = ColoringSolver.builder()
                .parameters(PLAIN)
                .threads(threads)
                .certify(true)
                .branchingRule(() -> lastCandidate)
                .nodeOrder(shallowFirst)
                .stabilization(() -> wild)
                .pricer(this::pricer)
                .build()
                .solve(GRAPH, Budget.unlimited());
        result.writeCertificate(folder.resolve("own.cert"));

        assertThat(Certificates.check(GRAPH, Files.readString(folder.resolve("own.cert")))
                        .certifiedBound())
                .isEqualTo(4);
        assertThat(asked).containsExactlyInAnyOrder("rule", "order", "stabilization", "pricer");
    }

    @Test
    void aProblemOfOnesOwnTakesTheSameParts() {
        Result result = solve(BranchAndPrice.builder()
                .branchingRule(() -> lastCandidate)
                .nodeOrder(shallowFirst)
                .stabilization(() -> wild));

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.cost()).isEqualTo(4);
        assertThat(asked).containsExactlyInAnyOrder("rule", "order", "stabilization", "pricer");
    }

    @Test
    void aRuleMustChooseACandidate() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(BranchAndPrice.builder().branchingRule(() -> problem -> null)));
    }

    /** Were each thread's time counted in full, the phases would sum to more than the whole. */
    @Test
    void thePhasesShareTheTimeOfTheSolve() {
        long start = System.nanoTime();
        SearchStatistics search =
                solve(BranchAndPrice.builder().threads(3)).statistics().search();
        Duration whole = Duration.ofNanos(System.nanoTime() - start);

        assertThat(search.timeByPhase().values().stream().reduce(Duration.ZERO, Duration::plus))
                .isLessThanOrEqualTo(whole);
        assertThat(List.of("master", "pricing", "branching"))
                .allMatch(phase -> !search.timeByPhase().get(phase).isZero());
        assertThat(search.rootBound().orElseThrow()).isCloseTo(2.9, within(1e-6));
        assertThat(List.of(search.nodes(), search.rounds(), search.pivots(), search.columns()))
                .allMatch(count -> count > 1);
    }

    private Result solve(BranchAndPrice.Builder builder) {
        SetProblem problem = SetProblem.covering(GRAPH.vertexCount(), Costs.UNIT, () -> pricer(GRAPH));
        return builder.parameters(PLAIN).build().solve(problem, Budget.unlimited());
    }
}

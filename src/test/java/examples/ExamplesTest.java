package examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tinct.engine.Column;
import dev.tinct.engine.Result;
import dev.tinct.graph.Graph;
import dev.tinct.testing.Partitions;
import dev.tinct.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExamplesTest {
    @Property(tries = 60, seed = "1")
    void binPackingAgreesWithBruteForce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] sizes = random.ints(random.nextInt(11), 3, 13).toArray();
        ToDoubleFunction<int[]> cost =
                items -> Arrays.stream(items).map(item -> sizes[item]).sum() <= 20 ? 1 : Double.POSITIVE_INFINITY;
        assertOptimal(BinPacking.solve(sizes, 20), sizes.length, cost);
    }

    @Example
    void anItemLargerThanABinIsInfeasible() {
        assertThat(BinPacking.solve(new int[] {3, 30, 4}, 20).status()).isEqualTo(Result.Status.INFEASIBLE);
    }

    @Property(tries = 60, seed = "2")
    void maxColoringAgreesWithBruteForce(@ForAll long seed) {
        Graph graph = TestGraphs.small(11, seed);
        long[] costs =
                new SplittableRandom(seed).longs(graph.vertexCount(), 0, 12).toArray();
        ToDoubleFunction<int[]> cost = set -> graph.induced(set).edgeCount() > 0
                ? Double.POSITIVE_INFINITY
                : Arrays.stream(set).mapToDouble(v -> (double) costs[v]).max().orElseThrow();
        assertOptimal(MaxColoring.solve(graph, costs), costs.length, cost);
    }

    @Example
    void theExamplesAreShortAndUseOnlyTheOfferedApi() throws IOException {
        for (String name : new String[] {"BinPacking", "MaxColoring"}) {
            assertThat(Files.readAllLines(Path.of("examples", name + ".java"))).hasSizeLessThanOrEqualTo(120);
        }
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages("dev.tinct..internal..", "dev.tinct.ortools..")
                .check(new ClassFileImporter().importPackages("examples"));
    }

    private static void assertOptimal(Result result, int rows, ToDoubleFunction<int[]> cost) {
        assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
        assertThat(result.cost()).isEqualTo(Partitions.cheapest(rows, 0, rows, cost));
        Partitions.assertPartition(rows, result.solution());
        assertThat(result.solution().stream()
                        .map(Column::rows)
                        .mapToDouble(cost)
                        .sum())
                .isEqualTo(result.cost());
    }
}

package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import dev.tinct.graph.*;
import java.io.IOException;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;

/** Selective coloring: color one vertex of each cluster. A row is a cluster, which any of its vertices may hold. */
public final class SelectiveColoring {
    private SelectiveColoring() {}

    /** Solves a file, within so many seconds if they are given. */
    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Budget budget = args.length > 1 ? Budget.of(Duration.parse("PT" + args[1] + "S")) : Budget.unlimited();
        List<int[]> lines = Files.readAllLines(Path.of(args[0])).stream()
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.trim().split("\\s+"))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();
        int vertices = lines.get(0)[0];
        int edges = lines.get(1)[0];
        int clusters = lines.get(2)[0];
        check(lines.size() == 3 + edges + clusters, "the file needs a line for each edge and each cluster");
        GraphBuilder builder = Graph.builder(vertices);
        lines.subList(3, 3 + edges).forEach(edge -> builder.addEdge(edge[0], edge[1]));
        Graph graph = builder.build();
        int[] clusterOf = new int[vertices];
        Arrays.fill(clusterOf, clusters); // A vertex in no cluster holds a row that the problem does not have.
        for (int cluster = 0; cluster < clusters; cluster++) {
            for (int v : lines.get(3 + edges + cluster)) {
                check(clusterOf[v] >= cluster, "vertex " + v + " is in two clusters");
                clusterOf[v] = cluster;
            }
        }

        IndependentSetPricer pricer = IndependentSetPricer.of(graph).withRows(clusterOf);
        SetProblem problem = SetProblem.covering(clusters, Costs.UNIT, () -> pricer);
        Result result = BranchAndPrice.builder().build().solve(problem, budget);

        Set<Integer> served = new HashSet<>();
        for (Column column : result.solution()) {
            int[] members = pricer.vertices(column);
            check(graph.induced(members).edgeCount() == 0, "a class has an edge");
            Arrays.stream(members).forEach(v -> check(served.add(clusterOf[v]), "a cluster is colored twice"));
            System.out.println("color " + Arrays.toString(members));
        }
        check(result.solution().isEmpty() || served.size() == clusters, "a cluster has no color");
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.println(result.statistics());
        System.out.printf(Locale.ROOT, "status=%s cost=%.0f ", result.status(), result.cost());
        System.out.printf(Locale.ROOT, "bound=%.0f seconds=%.2f%n", result.lowerBound(), seconds);
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) throw new IllegalStateException(otherwise);
    }
}

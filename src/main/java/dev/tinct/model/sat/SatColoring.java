package dev.tinct.model.sat;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.ortools.CpSat;
import java.util.Arrays;
import java.util.Optional;

/** Decides with CP-SAT whether a graph has a coloring with k colors. */
public final class SatColoring {
    /** The most edges times colors for the order encoding, which has a clause for each. More favors that encoding. */
    private static final long ORDER_ENCODING_LIMIT = 100_000;

    /** The most literals of a formula. More admits larger graphs, for which CP-SAT is slow to start and to stop. */
    private static final long LITERAL_LIMIT = 30_000_000;

    /** The heap that a literal takes while the formula is built and handed over. */
    private static final long BYTES_PER_LITERAL = 40;

    /** The conflicts between two cleanups of the learned clauses. Fewer keep propagation fast, and forget more. */
    private static final int CLEANUP_PERIOD = 2_000;

    private SatColoring() {}

    /**
     * What a call found out; neither part is set if the budget ended first.
     *
     * @param coloring a proper coloring with at most k colors
     * @param refuted whether it is proved that there is none
     */
    public record Answer(Optional<Coloring> coloring, boolean refuted) {
        static final Answer UNKNOWN = new Answer(Optional.empty(), false);
        static final Answer REFUTED = new Answer(Optional.empty(), true);
    }

    /** Tells whether the formula is small enough to be worth a try, and to fit into the heap. */
    public static boolean fits(Graph graph, int k) {
        return literals(graph, k)
                <= Math.min(LITERAL_LIMIT, Runtime.getRuntime().maxMemory() / BYTES_PER_LITERAL);
    }

    /** Estimates the work of a call before its search starts. */
    public static long setupWork(Graph graph, int k) {
        return literals(graph, k) * (Clauses.WORK_PER_LITERAL + Clauses.WORK_PER_CONSTRAINT / 4);
    }

    /**
     * Decides whether k colors suffice. With one thread, the seed and the budget's work limit fix the answer.
     *
     * @param clique vertices whose colors are fixed; the larger and the higher their degrees, the faster the search
     * @throws IllegalArgumentException if those vertices are not a clique
     */
    public static Answer decide(Graph graph, int k, int[] clique, long seed, int threads, Budget budget) {
        requireClique(graph, clique);
        if (k < Math.max(clique.length, Math.min(1, graph.vertexCount()))) {
            return Answer.REFUTED;
        }
        int colors = Math.min(k, graph.vertexCount());
        Clauses clauses = new Clauses(budget);
        Encoding encoding = clique.length < colors && (long) graph.edgeCount() * colors <= ORDER_ENCODING_LIMIT
                ? new OrderEncoding(graph, colors, clique, clauses)
                : new CliqueEncoding(graph, colors, clique, clauses);
        return solve(encoding, seed, threads, budget);
    }

    static Answer solve(Encoding encoding, long seed, int threads, Budget budget) {
        if (!encoding.encode()) {
            return Answer.UNKNOWN;
        }
        CpSolverResponse response = CpSat.solve(encoding.clauses.build(), parameters(seed, threads), budget);
        return switch (response.getStatus()) {
            case OPTIMAL, FEASIBLE -> new Answer(Optional.of(coloring(encoding, response)), false);
            case INFEASIBLE -> Answer.REFUTED;
            default -> Answer.UNKNOWN;
        };
    }

    /** Plain clause learning: on these formulas the LP, presolve and probing cost more than they save. */
    private static SatParameters.Builder parameters(long seed, int threads) {
        SatParameters.Builder parameters = CpSat.parameters(seed, threads)
                .setLinearizationLevel(0)
                .setSymmetryLevel(0)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setUseSatInprocessing(false)
                .setClauseCleanupPeriod(CLEANUP_PERIOD);
        if (threads > 1) {
            parameters.setNumFullSubsolvers(threads).addSubsolvers("no_lp").addSubsolvers("quick_restart_no_lp");
        }
        return parameters;
    }

    private static Coloring coloring(Encoding encoding, CpSolverResponse response) {
        int[] colors = new int[encoding.graph.vertexCount()];
        Arrays.fill(colors, encoding.colors - 1);
        for (int v = 0; v < colors.length; v++) {
            while (!Clauses.holds(encoding.literals[v][colors[v]], response)) {
                colors[v]--;
            }
        }
        return Coloring.of(colors);
    }

    private static long literals(Graph graph, int k) {
        return (graph.edgeCount() + 4L * graph.vertexCount()) * Math.min(k, graph.vertexCount());
    }

    private static void requireClique(Graph graph, int[] clique) {
        for (int i = 0; i < clique.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!graph.hasEdge(clique[i], clique[j])) {
                    throw new IllegalArgumentException(
                            "not a clique: " + clique[j] + " and " + clique[i] + " are not adjacent");
                }
            }
        }
    }
}

package dev.tinct.model;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.ortools.CpSat;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Max-coloring as clauses for CP-SAT, which raises its bound by finding unsatisfiable cores. The vertices are sorted by
 * descending weight, and a color may appear only after the one before it has. So the classes are sorted by descending
 * cost and have no symmetry, and the cost is a sum over the literals "one of the first vertices has this color". No
 * vertex needs a color above its degree.
 */
public final class ProfileModel {
    private final Graph graph;
    private final long[] weights;
    private final int[] least;
    private final long target;

    /** How many colors the vertices up to each one can have within the target. */
    private final int[] most;

    /**
     * What a solve found.
     *
     * @param lowerBound a proved one, which is at most the target plus 1
     * @param colors a coloring within the target
     */
    public record Findings(long lowerBound, Optional<int[]> colors) {}

    /**
     * Asks for the cheapest coloring that costs at most a target.
     *
     * @param weights by vertex, in descending order
     * @param least for each vertex, a number of colors that those up to it are known to need
     */
    public ProfileModel(Graph graph, long[] weights, int[] least, long target) {
        this.graph = graph;
        this.weights = weights;
        this.least = least;
        this.target = target;
        int n = weights.length;
        long slack = target
                - IntStream.range(0, n).mapToLong(v -> least[v] * step(v)).sum();
        int colors = 1 + IntStream.range(0, n).map(graph::degree).max().orElse(0);
        long[] excess = new long[colors + 1];
        most = new int[n];
        for (int v = n - 1; v >= 0; v--) {
            for (int count = least[v] + 1; count <= colors; count++) {
                excess[count] += (count - least[v]) * step(v);
            }
            while (colors > least[v] && (excess[colors] > slack || colors > v + 1)) {
                colors--;
            }
            most[v] = colors;
        }
    }

    private long step(int v) {
        return weights[v] - (v + 1 < weights.length ? weights[v + 1] : 0);
    }

    private int choices(int v) {
        return Math.min(most[v], graph.degree(v) + 1);
    }

    /** Returns about the number of clauses. */
    public long size() {
        return IntStream.range(0, most.length)
                .mapToLong(v -> (long) choices(v) * graph.degree(v) / 2 + 4L * most[v])
                .sum();
    }

    public Findings solve(long seed, Budget budget) {
        CpModelProto.Builder model = CpModelProto.newBuilder();
        CpObjectiveProto.Builder objective =
                CpObjectiveProto.newBuilder().addDomain(0).addDomain(target);
        int[][] has = new int[most.length][];
        int[] before = {};
        for (int v = 0; v < most.length; v++) {
            has[v] = variables(model, choices(v));
            model.addConstraintsBuilder().getExactlyOneBuilder().addAllLiterals(IntArrayList.wrap(has[v]));
            for (int u : graph.neighbors(v)) {
                for (int c = 0; u < v && c < Math.min(has[u].length, has[v].length); c++) {
                    clause(model, ~has[u][c], ~has[v][c]);
                }
            }
            int[] used = variables(model, most[v]);
            link(model, before, has[v], used);
            for (int c = 0; c < used.length; c++) {
                if (c < least[v]) {
                    clause(model, used[c]);
                }
                if (step(v) > 0) {
                    objective.addVars(used[c]).addCoeffs(step(v));
                }
            }
            before = used;
        }
        SatParameters.Builder parameters = CpSat.parameters(seed, 1)
                .setOptimizeWithCore(true)
                .setLinearizationLevel(0)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setAbsoluteGapLimit(0);
        return findings(CpSat.solve(model.setObjective(objective).build(), parameters, budget), has);
    }

    /** A color is used up to a vertex if it was before or the vertex has it, and only if the one below was before. */
    private static void link(CpModelProto.Builder model, int[] before, int[] has, int[] used) {
        for (int c = 0; c < used.length; c++) {
            IntArrayList reasons = IntArrayList.of(~used[c]);
            for (int[] cause : List.of(before, has)) {
                if (c < cause.length) {
                    clause(model, ~cause[c], used[c]);
                    reasons.add(cause[c]);
                }
            }
            clause(model, reasons.toIntArray());
            if (c > before.length) {
                clause(model, ~used[c]);
            } else if (c > 0) {
                clause(model, ~used[c], before[c - 1]);
            }
        }
    }

    private Findings findings(CpSolverResponse response, int[][] has) {
        if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
            return new Findings(target + 1, Optional.empty());
        }
        long bound = Math.min(target + 1, response.getInnerObjectiveLowerBound());
        if (response.getSolutionCount() == 0) {
            return new Findings(bound, Optional.empty());
        }
        int[] colors = Arrays.stream(has)
                .mapToInt(own -> IntStream.range(0, own.length)
                        .filter(c -> response.getSolution(own[c]) == 1)
                        .sum())
                .toArray();
        return new Findings(bound, Optional.of(colors));
    }

    private static int[] variables(CpModelProto.Builder model, int count) {
        int first = model.getVariablesCount();
        for (int i = 0; i < count; i++) {
            model.addVariablesBuilder().addDomain(0).addDomain(1);
        }
        return IntStream.range(first, first + count).toArray();
    }

    private static void clause(CpModelProto.Builder model, int... literals) {
        BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder();
        Arrays.stream(literals).forEach(clause::addLiterals);
        model.addConstraints(ConstraintProto.newBuilder().setBoolOr(clause));
    }
}

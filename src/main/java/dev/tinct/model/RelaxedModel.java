package dev.tinct.model;

import dev.tinct.graph.Graph;
import dev.tinct.model.linear.ModelRows;
import dev.tinct.model.linear.ModelSize;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.Arrays;

/**
 * The relaxed Boolean model: its optimum is the least weight of conflicts with k colors.
 *
 * <pre>
 * OCN   minimize Σ_e w_e y_e    with y_e in [0, 1]
 * HSC   Σ_c x_vc = 1            for each vertex
 * HCA   x_uc + x_vc ≤ 1 + y_e   for each edge e = (u, v) and color
 * HCP   Σ_v s_v x_vc ≤ C        for each color, if there is a capacity
 * </pre>
 *
 * <p>A color that is not on the list of v has x_vc = 0.
 *
 * <p>Fixing a clique keeps an optimum of 0, but may raise any other, as the fewest conflicts may lie within that clique.
 * {@link #orderColors} keeps every optimum.
 */
public final class RelaxedModel extends ChoiceModel {
    /** The variable of each edge, in the order of {@link Edges}. */
    private final IntArrayList conflicts = new IntArrayList();

    public RelaxedModel(Graph graph, int k) {
        this(new ConflictProblem(graph, k, ConflictProblem.COUNT));
    }

    /** Takes a problem whose capacity is an int. */
    public RelaxedModel(ConflictProblem problem) {
        super(problem.graph(), problem.colors());
        int k = problem.colors();
        model.minimize("OCN", new int[0]);
        Edges.forEach(graph, (u, v) -> {
            int y = model.real(1, "y", u, v);
            conflicts.add(y);
            model.addToObjective(problem.weight(u, v), new int[] {y});
            for (int c = 0; c < k; c++) {
                model.row("HCA", u, v, c).plus(x[u][c]).plus(x[v][c]).minus(y).atMost(1);
            }
        });
        long[] sizes = problem.sizes();
        for (int c = 0; c < k && sizes != null; c++) {
            ModelRows.Sum load = model.row("HCP", c);
            for (int v = 0; v < x.length; v++) {
                load.plus(Math.toIntExact(sizes[v]), x[v][c]);
            }
            load.atMost(Math.toIntExact(problem.capacity()));
        }
        for (int v = 0; v < x.length; v++) {
            for (int c = 0; c < k; c++) {
                if (!problem.allows(v, c)) {
                    model.fix(x[v][c], 0);
                }
            }
        }
    }

    /**
     * Allows the i-th of these distinct vertices only the first i colors. Without lists, that loses no solution up to
     * the names of its colors.
     */
    public void orderColors(int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            for (int c = i + 1; c < x[vertices[i]].length; c++) {
                model.fix(x[vertices[i]][c], 0);
            }
        }
    }

    /** Suggests an assignment to the solver, with its colors renamed as {@link #orderColors} asks of these vertices. */
    public void startFrom(int[] colors, int[] ordered) {
        int k = x[0].length;
        int[] renamed = new int[k];
        Arrays.fill(renamed, -1);
        int next = 0;
        for (int i = 0; i < ordered.length + k; i++) {
            int c = i < ordered.length ? colors[ordered[i]] : i - ordered.length;
            renamed[c] = renamed[c] < 0 ? next++ : renamed[c];
        }
        int[] values = new int[model.variables().count()];
        for (int v = 0; v < x.length; v++) {
            values[x[v][renamed[colors[v]]]] = 1;
        }
        IntIterator y = conflicts.iterator();
        Edges.forEach(graph, (u, v) -> values[y.nextInt()] = colors[u] == colors[v] ? 1 : 0);
        model.suggest(values);
    }

    public static ModelSize size(ConflictProblem problem) {
        ModelSize plain = size(problem.graph(), problem.colors());
        long loads = problem.sizes() == null ? 0 : problem.colors();
        return new ModelSize(
                plain.variables(),
                plain.rows() + loads,
                plain.entries() + loads * problem.graph().vertexCount());
    }

    static ModelSize size(Graph graph, long k) {
        long n = graph.vertexCount();
        long m = graph.edgeCount();
        return new ModelSize(n * k + m, n + m * k, n * k + 3 * m * k);
    }
}

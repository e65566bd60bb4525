package dev.tinct.model;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.model.linear.LinearModel;
import dev.tinct.model.linear.ModelRows;
import dev.tinct.model.linear.ModelSize;
import dev.tinct.model.linear.ModelSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The crossover model: chooses k of its parents' classes so that they cover the vertices best. The binary s_i selects
 * class i, which covers a vertex v in it to the level L_vi = 1 / (1 + v's neighbors in i). l_v lies in [0, 1].
 *
 * <pre>
 * ONC   maximize Σ_v l_v
 * HNC   Σ_i L_vi s_i ≥ l_v                for a vertex whose levels below 1 sum to less than 1
 * HCL   y_vi + L_vi s_i ≥ l_v             for any other vertex and each class that holds it,
 *       Σ_i y_vi ≤ (such classes) − 1     which together say that max_i L_vi s_i ≥ l_v
 * HSN   Σ_i s_i = k
 * HBS   min_p ≤ Σ_(i of p) s_i ≤ max_p    for each parent p
 * </pre>
 *
 * <p>y must be binary: with real y, two unselected classes and y = ½ give l_v = ½ for nothing. HSN must cap the count,
 * or the optimum selects every class.
 */
public final class CrossoverModel {
    /** The color of a child's vertex that no chosen class holds. */
    public static final int LEFT_OVER = -1;

    /** The level 1. Levels are multiples of its inverse: exact for up to 9 neighbors, and rounded down beyond. */
    static final int FULL = 2520;

    private final LinearModel model = new LinearModel(FULL);
    private final List<List<Holder>> holders = new ArrayList<>();

    /** A class that holds some vertex: its variable, and the level to which it covers that vertex. */
    private record Holder(int s, int level) {}

    /**
     * Builds the model.
     *
     * @throws IllegalArgumentException if a parent does not fit the graph, or no k classes meet the parents' limits
     */
    public CrossoverModel(Graph graph, List<Parent> parents, int k) {
        check(graph, parents, k);
        int[][] s = new int[parents.size()][];
        for (int p = 0; p < s.length; p++) {
            s[p] = addParent(p, parents.get(p), k);
        }
        model.row("HSN")
                .plusAll(Arrays.stream(s).flatMapToInt(Arrays::stream).toArray())
                .equalTo(k);
        int[] l = new int[graph.vertexCount()];
        for (int v = 0; v < l.length; v++) {
            List<Holder> classes = new ArrayList<>();
            for (int p = 0; p < s.length; p++) {
                Coloring parent = parents.get(p).coloring();
                classes.add(new Holder(s[p][parent.color(v)], level(graph, parent, v)));
            }
            holders.add(classes);
            l[v] = model.real(1, "l", v);
            if (classes.stream()
                            .mapToInt(Holder::level)
                            .filter(level -> level < FULL)
                            .sum()
                    < FULL) {
                coverBySum(v, l[v]);
            } else {
                coverByMaximum(v, l[v]);
            }
        }
        model.maximize("ONC", l);
    }

    /** Returns a size that the model does not exceed. */
    public static ModelSize size(Graph graph, List<Coloring> parents, int k) {
        long n = graph.vertexCount();
        long p = parents.size();
        long classes =
                parents.stream().mapToLong(parent -> classCount(parent, k)).sum();
        return new ModelSize(classes + n * (p + 1), 2 * p + 1 + n * (p + 1), 3 * classes + 4 * n * p);
    }

    public LinearModel linear() {
        return model;
    }

    /**
     * Returns the child's colors, all below k. A vertex joins the chosen class that covers it best, if there is one.
     */
    public int[] child(ModelSolution solution) {
        List<Integer> chosen = new ArrayList<>();
        int[] colors = new int[holders.size()];
        for (int v = 0; v < colors.length; v++) {
            Holder best = holders.get(v).stream()
                    .filter(holder -> solution.value(holder.s()) == 1)
                    .max(Comparator.comparingInt(Holder::level))
                    .orElse(null);
            if (best != null && !chosen.contains(best.s())) {
                chosen.add(best.s());
            }
            colors[v] = best == null ? LEFT_OVER : chosen.indexOf(best.s());
        }
        return colors;
    }

    private int[] addParent(int p, Parent parent, int k) {
        int[] s = new int[classCount(parent.coloring(), k)];
        Arrays.setAll(s, c -> model.binary("s", p, c));
        model.row("HBS_lo", p).plusAll(s).atLeast(parent.minClasses());
        model.row("HBS_hi", p).plusAll(s).atMost(parent.maxClasses());
        return s;
    }

    private void coverBySum(int v, int l) {
        ModelRows.Sum coverage = model.row("HNC", v);
        holders.get(v).forEach(holder -> coverage.plus(holder.level(), holder.s()));
        coverage.plus(-FULL, l).atLeast(0);
    }

    private void coverByMaximum(int v, int l) {
        int[] y = new int[holders.get(v).size()];
        for (int p = 0; p < y.length; p++) {
            Holder holder = holders.get(v).get(p);
            y[p] = model.binary("y", v, p);
            model.row("HCL", v, p)
                    .plus(FULL, y[p])
                    .plus(holder.level(), holder.s())
                    .plus(-FULL, l)
                    .atLeast(0);
        }
        model.row("HCL", v).plusAll(y).atMost(y.length - 1);
    }

    private static int level(Graph graph, Coloring parent, int v) {
        int conflicts = 0;
        for (int neighbor : graph.neighbors(v)) {
            conflicts += parent.color(neighbor) == parent.color(v) ? 1 : 0;
        }
        return Math.max(1, FULL / (1 + conflicts));
    }

    private static int classCount(Coloring parent, int k) {
        return Math.max(k, parent.colorCount());
    }

    private static void check(Graph graph, List<Parent> parents, int k) {
        long least = 0;
        long most = 0;
        for (Parent parent : parents) {
            if (parent.coloring().vertexCount() != graph.vertexCount()) {
                throw new IllegalArgumentException("a parent colors "
                        + parent.coloring().vertexCount() + " vertices, but the graph has " + graph.vertexCount());
            }
            least += parent.minClasses();
            most += parent.maxClasses();
        }
        if (k < least || k > most) {
            throw new IllegalArgumentException(
                    "the parents' limits allow " + least + " to " + most + " classes, but the child needs " + k);
        }
    }
}

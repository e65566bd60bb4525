package dev.tinct.graph;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Families of graphs. A seed fixes a random graph. Arguments outside a family's range raise {@link
 * IllegalArgumentException}.
 */
public final class Generators {
    private static final long MOST_VERTICES = 50_000_000;
    private static final long MOST_EDGES = 500_000_000;

    private Generators() {}

    /** Returns the complete graph. */
    public static Graph complete(int vertices) {
        GraphBuilder builder = start(vertices, pairs(vertices));
        for (int u = 0; u < vertices; u++) {
            for (int v = 0; v < u; v++) {
                builder.addEdge(u, v);
            }
        }
        return builder.build();
    }

    /** Returns the cycle on at least 3 vertices. */
    public static Graph cycle(int vertices) {
        require(vertices >= 3, "a cycle has at least 3 vertices");
        GraphBuilder builder = start(vertices, vertices);
        for (int v = 0; v < vertices; v++) {
            builder.addEdge(v, (v + 1) % vertices);
        }
        return builder.build();
    }

    /**
     * Returns the triangle-free graph that DIMACS calls myciel{@code order}, which needs {@code order + 1} colors.
     * Order 1 is an edge, 2 the 5-cycle and 3 the Grötzsch graph.
     */
    public static Graph mycielski(int order) {
        require(order >= 1 && order <= 17, "the order of a Mycielski graph is from 1 to 17");
        Graph graph = complete(2);
        for (int step = 1; step < order; step++) {
            int n = graph.vertexCount();
            GraphBuilder builder = Graph.builder(2 * n + 1);
            for (int u = 0; u < n; u++) {
                for (int v : graph.neighbors(u)) {
                    builder.addEdge(u, v).addEdge(n + u, v);
                }
                builder.addEdge(n + u, 2 * n);
            }
            graph = builder.build();
        }
        return graph;
    }

    /** Returns the squares of a board, row by row, adjacent when a queen moves from one to the other. */
    public static Graph queen(int rows, int columns) {
        require(rows >= 1 && columns >= 1, "a board has at least one row and one column");
        long squares = (long) rows * columns;
        GraphBuilder builder = start(squares, squares * ((double) rows + columns));
        int[][] directions = {{0, 1}, {1, -1}, {1, 0}, {1, 1}};
        for (int square = 0; square < squares; square++) {
            for (int[] step : directions) {
                int row = square / columns + step[0];
                int column = square % columns + step[1];
                for (; row < rows && column >= 0 && column < columns; row += step[0], column += step[1]) {
                    builder.addEdge(square, row * columns + column);
                }
            }
        }
        return builder.build();
    }

    /**
     * Returns a graph in which each pair is an edge with this probability. It draws the gaps between edges (Batagelj
     * and Brandes, 2005), so the time is linear in the graph's size.
     */
    public static Graph random(int vertices, double density, long seed) {
        require(density >= 0 && density <= 1, "the density is from 0 to 1");
        GraphBuilder builder = start(vertices, density * pairs(vertices));
        SplittableRandom random = new SplittableRandom(seed);
        int u = 1;
        long v = -1;
        while (density > 0 && u < vertices) {
            double gap = StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-density);
            v += 1 + (long) Math.min(gap, pairs(vertices));
            while (u < vertices && v >= u) {
                v -= u++;
            }
            if (u < vertices) {
                builder.addEdge(u, (int) v);
            }
        }
        return builder.build();
    }

    /** Returns random points of the unit square, adjacent when they are at most {@code radius} apart. */
    public static Graph geometric(int vertices, double radius, long seed) {
        require(radius >= 0, "the radius is at least 0");
        GraphBuilder builder = start(vertices, Math.min(1, Math.PI * radius * radius) * pairs(vertices));
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(vertices).sorted().toArray();
        double[] y = random.doubles(vertices).toArray();
        int[] vertex = permutation(vertices, random);
        for (int i = 0; i < vertices; i++) {
            for (int j = i + 1; j < vertices && x[j] - x[i] <= radius; j++) {
                if ((x[j] - x[i]) * (x[j] - x[i]) + (y[j] - y[i]) * (y[j] - y[i]) <= radius * radius) {
                    builder.addEdge(vertex[i], vertex[j]);
                }
            }
        }
        return builder.build();
    }

    /**
     * Returns a sparse graph with a few hubs and many vertices of low degree, like a social network. Each vertex
     * brings an equal share of the edges and joins them to earlier vertices, chosen in proportion to their degree
     * (Barabási and Albert, 1999). It has exactly the given number of edges.
     */
    public static Graph powerLaw(int vertices, int edges, long seed) {
        GraphBuilder builder = start(vertices, edges);
        require(edges >= 0 && edges <= pairs(vertices), "the edges are from 0 to the number of vertex pairs");
        SplittableRandom random = new SplittableRandom(seed);
        int[] ends = new int[2 * edges];
        int[] lastJoinedTo = new int[vertices];
        int size = 0;
        for (int v = 1; v < vertices; v++) {
            int earlier = size;
            int share = Math.min(v, (edges - size / 2 + vertices - v - 1) / (vertices - v));
            while (size < earlier + 2 * share) {
                // Each earlier vertex has one ticket of its own, and one for each of its edges.
                int ticket = random.nextInt(v + earlier);
                int u = ticket < v ? ticket : ends[ticket - v];
                if (lastJoinedTo[u] != v) {
                    lastJoinedTo[u] = v;
                    builder.addEdge(u, v);
                    ends[size++] = u;
                    ends[size++] = v;
                }
            }
        }
        return builder.build();
    }

    /** Returns the same graph with its vertices in a random order; each keeps its name. */
    public static Graph shuffled(Graph graph, long seed) {
        int n = graph.vertexCount();
        int[] position = permutation(n, new SplittableRandom(seed));
        String[] names = new String[n];
        GraphBuilder builder = Graph.builder(n);
        for (int u = 0; u < n; u++) {
            names[position[u]] = graph.name(u);
            for (int v : graph.neighbors(u)) {
                if (v > u) {
                    builder.addEdge(position[u], position[v]);
                }
            }
        }
        return builder.names(Arrays.asList(names)).build();
    }

    private static int[] permutation(int size, SplittableRandom random) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    private static double pairs(int vertices) {
        return vertices * (vertices - 1.0) / 2;
    }

    private static GraphBuilder start(long vertices, double expectedEdges) {
        require(vertices >= 0 && vertices <= MOST_VERTICES, "the number of vertices is from 0 to " + MOST_VERTICES);
        require(expectedEdges <= MOST_EDGES, "the graph would have more than " + MOST_EDGES + " edges");
        return Graph.builder((int) vertices);
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}

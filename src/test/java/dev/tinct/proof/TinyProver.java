package dev.tinct.proof;

import dev.tinct.graph.Graph;
import dev.tinct.proof.internal.Proof;
import dev.tinct.proof.internal.TreeWriter;
import dev.tinct.proof.internal.TreeWriter.Cut;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes random trees with every kind of step, by brute force over the subsets of a tiny graph: the plain twin of the
 * tree checker. Where it cannot close a node, or chooses to bluff, it writes a false step and remembers the first.
 */
final class TinyProver {
    private final Graph graph;
    private final int n;
    private final int k;
    private final double bluffRate;
    private final SplittableRandom random;
    private TreeWriter out;
    private int steps = 1;
    private int firstFalseStep;

    /** The pool is null above the first enumeration; {@code admitted} holds the restrictions. */
    private record Node(List<Integer> independent, List<Integer> pool, IntPredicate admitted) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Duals(long[] weights, List<Cut> cuts) {
        long of(int set) {
            long sum = 0;
            for (int v = 0; v < weights.length; v++) {
                sum += (set >> v & 1) * weights[v];
            }
            for (Cut cut : cuts) {
                long common = Arrays.stream(cut.vertices())
                        .filter(v -> (set >> v & 1) == 1)
                        .count();
                sum += cut.weight() * ((common + 1) / 2);
            }
            return sum;
        }

        long total() {
            return of(-1);
        }

        long maximum(List<Integer> sets) {
            return sets.stream().mapToLong(this::of).max().orElse(0);
        }
    }

    TinyProver(Graph graph, int k, double bluffRate, long seed) {
        this.graph = graph;
        this.n = graph.vertexCount();
        this.k = k;
        this.bluffRate = bluffRate;
        this.random = new SplittableRandom(seed);
    }

    /** The tree can be written once. */
    Proof tree() {
        return new Proof.Tree(k, writer -> {
            out = writer;
            prove(new Node(
                    IntStream.range(0, 1 << n)
                            .filter(this::isIndependent)
                            .boxed()
                            .toList(),
                    null,
                    set -> true));
        });
    }

    /** Returns the number of the first false step, or 0 if the tree is a proof. */
    int firstFalseStep() {
        return firstFalseStep;
    }

    private void prove(Node node) throws IOException {
        steps++;
        List<int[]> pairs = undecidedPairs(node);
        int choice = random.nextInt(10);
        if (firstFalseStep > 0 || (choice < 3 && close(node, random.nextDouble() < bluffRate))) {
            return;
        }
        if (choice == 3 || (choice == 4 && node.pool() == null)) {
            enumerate(node);
        } else if (choice == 4 || (choice == 5 && node.pool() != null)) {
            restrict(node);
        } else if (!pairs.isEmpty() && choice < 9) {
            int[] pair = pairs.get(random.nextInt(pairs.size()));
            branch(node, pair[0], pair[1]);
        } else if (!pairs.isEmpty() && random.nextInt(3) == 0) {
            branch(node, random.nextInt(n), random.nextInt(n));
        } else if (!closeByGroups(node, pairs.isEmpty())) {
            branch(node, pairs.get(0)[0], pairs.get(0)[1]);
        }
    }

    private boolean close(Node node, boolean bluff) throws IOException {
        int kind = node.pool() == null ? 0 : random.nextInt(4);
        List<Integer> sets = kind == 0 ? node.independent() : node.pool();
        Duals duals = goodDuals(sets, kind == 1 || kind == 2);
        boolean holds = kind == 3 ? !covers(sets, (1 << n) - 1, k) : duals.total() > k * duals.maximum(sets);
        if (holds || bluff) {
            firstFalseStep = holds ? 0 : steps;
            switch (kind) {
                case 0 -> out.leaf(duals.weights());
                case 3 -> out.cover(duals.weights());
                default -> out.poolLeaf(duals.weights(), duals.cuts());
            }
        }
        return holds || bluff;
    }

    /** Weighs a greedy clique of groups, which closes any node without a solution once all pairs are decided. */
    private boolean closeByGroups(Node node, boolean lastResort) throws IOException {
        long[] weights = new long[n];
        Duals duals = new Duals(weights, List.of());
        for (int v = 0; v < n; v++) {
            int bit = 1 << v;
            weights[v] = node.independent().stream().anyMatch(set -> (set & bit) != 0) ? 1 : n + 1;
            weights[v] = duals.maximum(node.independent()) > 1 ? 0 : weights[v];
        }
        boolean holds = duals.total() > k * duals.maximum(node.independent());
        if (holds || lastResort) {
            firstFalseStep = holds ? 0 : steps;
            out.leaf(weights);
        }
        return holds || lastResort;
    }

    private void enumerate(Node node) throws IOException {
        List<Integer> all = node.independent();
        Duals duals = goodDuals(all, false);
        boolean bluff = duals.maximum(all) > 0 && random.nextDouble() < bluffRate / 4;
        long maximum = duals.maximum(all) + (bluff ? -1 : random.nextInt(2));
        firstFalseStep = bluff ? steps : 0;
        out.enumerate(duals.weights(), maximum);
        IntPredicate heavy = set -> duals.of(set) >= duals.total() - (k - 1) * maximum;
        IntPredicate maximal = set -> all.stream().noneMatch(other -> other != set && (other & set) == set);
        prove(new Node(all, filter(all, heavy.and(maximal)), heavy));
    }

    private void restrict(Node node) throws IOException {
        Duals duals = goodDuals(node.pool(), true);
        long threshold = duals.total() - (k - 1) * duals.maximum(node.pool());
        IntPredicate heavy = set -> duals.of(set) >= threshold;
        out.restrict(duals.weights(), duals.cuts());
        prove(new Node(
                node.independent(), filter(node.pool(), heavy), node.admitted().and(heavy)));
    }

    private void branch(Node node, int u, int v) throws IOException {
        int pair = 1 << u | 1 << v;
        IntPredicate together = set -> (set & pair) == 0 || (set & pair) == pair;
        IntPredicate apart = set -> (set & pair) != pair;
        List<Integer> cutDown = node.pool() == null
                ? null
                : node.pool().stream()
                        .map(set -> together.test(set) ? set : set & ~groupOf(node, set & pair))
                        .filter(set -> node.admitted().test(set))
                        .toList();
        out.branch(u, v);
        prove(new Node(filter(node.independent(), together), cutDown, node.admitted()));
        prove(new Node(filter(node.independent(), apart), filter(node.pool(), apart), node.admitted()));
    }

    /** A group is what all independent sets with one of its vertices have in common. */
    private static int groupOf(Node node, int vertexBit) {
        return node.independent().stream().filter(set -> (set & vertexBit) != 0).reduce(-1, (a, b) -> a & b);
    }

    private List<int[]> undecidedPairs(Node node) {
        List<int[]> pairs = new ArrayList<>();
        for (int u = 0; u < n; u++) {
            int group = groupOf(node, 1 << u);
            for (int v = 0; v < u; v++) {
                int pair = 1 << u | 1 << v;
                if ((group >> v & 1) == 0 && node.independent().stream().anyMatch(set -> (set & pair) == pair)) {
                    pairs.add(new int[] {u, v});
                }
            }
        }
        return pairs;
    }

    /** The best of a few random tries, so that thresholds bite and leaves sometimes close. */
    private Duals goodDuals(List<Integer> sets, boolean withCuts) {
        return Stream.generate(() -> new Duals(random.longs(n, 0, 4).toArray(), withCuts ? randomCuts() : List.of()))
                .limit(8)
                .max(Comparator.comparingLong(duals -> duals.total() - k * duals.maximum(sets)))
                .orElseThrow();
    }

    private List<Cut> randomCuts() {
        int[] vertices = random.ints(5, 0, n).distinct().toArray();
        return vertices.length % 2 == 0 ? List.of() : List.of(new Cut(vertices, random.nextInt(5)));
    }

    private static boolean covers(List<Integer> sets, int uncovered, int count) {
        return uncovered == 0
                || (count > 0
                        && sets.stream()
                                .filter(set -> (set & Integer.lowestOneBit(uncovered)) != 0)
                                .distinct()
                                .anyMatch(set -> covers(sets, uncovered & ~set, count - 1)));
    }

    private boolean isIndependent(int set) {
        return IntStream.range(0, n)
                .filter(u -> (set >> u & 1) == 1)
                .allMatch(u -> Arrays.stream(graph.neighbors(u)).noneMatch(v -> (set >> v & 1) == 1));
    }

    private static List<Integer> filter(List<Integer> sets, IntPredicate keep) {
        return sets == null ? null : sets.stream().filter(keep::test).toList();
    }
}

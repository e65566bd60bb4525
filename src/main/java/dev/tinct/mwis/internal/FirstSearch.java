package dev.tinct.mwis.internal;

import dev.tinct.graph.Bits;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Branch-and-bound under a weight-splitting clique cover. */
final class FirstSearch {
    private final Problem problem;
    private final Harvest harvest;
    private final Meter meter;
    private final boolean all;
    private final int[] label;
    private final long[][] rows;
    private final long[] weight;
    private final long[] residual;
    private final int[] clique;
    private final int[] path;
    private final long[] common;

    FirstSearch(Problem problem, Harvest harvest, Meter meter, boolean all) {
        this.problem = problem;
        this.harvest = harvest;
        this.meter = meter;
        this.all = all;
        label = Bits.toArray(all ? problem.usable : problem.positive);
        int n = label.length;
        long[] key = new long[problem.weights.length];
        for (int u : label) {
            for (int v : label) {
                key[u] += problem.graph.hasEdge(u, v) ? problem.weights[v] : 0;
            }
        }
        IntArrays.stableSort(label, (a, b) -> Long.compare(key[a], key[b]));
        rows = new long[n][Bits.words(n)];
        weight = new long[n];
        for (int u = 0; u < n; u++) {
            weight[u] = problem.weights[label[u]];
            for (int v = 0; v < n; v++) {
                if (problem.graph.hasEdge(label[u], label[v])) {
                    Bits.set(rows[u], v);
                }
            }
        }
        residual = new long[n];
        clique = new int[n];
        path = new int[n];
        common = Bits.of(n);
    }

    long bound() {
        return cover(Bits.full(label.length), Long.MAX_VALUE);
    }

    void run() {
        expand(Bits.full(label.length), Bits.of(label.length), 0, 0);
    }

    private void expand(long[] open, long[] done, int depth, long sum) {
        meter.nodes++;
        meter.charge(40L * Bits.count(open));
        if (Bits.next(open, 0) < 0) {
            if (sum > harvest.floor() && Bits.next(done, 0) < 0) {
                long[] set = Bits.of(problem.weights.length);
                for (int i = 0; i < depth; i++) {
                    Bits.set(set, label[path[i]]);
                }
                harvest.offer(problem.complete(set));
                if (harvest.isClosed()) {
                    meter.stop();
                }
            }
            return;
        }
        long[] branch = open.clone();
        if (sum <= harvest.floor()) {
            cover(branch, harvest.floor() - sum);
        } else {
            int pivot = Bits.next(done, 0) >= 0 ? Bits.next(done, 0) : Bits.next(open, 0);
            for (int i = 0; i < open.length; i++) {
                branch[i] &= rows[pivot][i] | (i == pivot >>> 6 ? 1L << pivot : 0);
            }
        }
        int[] order = Bits.toArray(branch);
        for (int j = order.length - 1; j >= 0 && !meter.stopped(); j--) {
            int v = order[j];
            Bits.clear(open, v);
            long[] nextOpen = open.clone();
            long[] nextDone = done.clone();
            for (int i = 0; i < open.length; i++) {
                nextOpen[i] &= ~rows[v][i];
                nextDone[i] &= ~rows[v][i];
            }
            path[depth] = v;
            expand(nextOpen, nextDone, depth + 1, sum + weight[v]);
            if (all) {
                Bits.set(done, v);
            }
        }
    }

    private long cover(long[] left, long room) {
        for (int v = Bits.next(left, 0); v >= 0; v = Bits.next(left, v + 1)) {
            residual[v] = weight[v];
            if (weight[v] == 0) {
                Bits.clear(left, v);
            }
        }
        long used = 0;
        while (used < room && Bits.next(left, 0) >= 0) {
            System.arraycopy(left, 0, common, 0, left.length);
            int size = 0;
            long delta = room - used;
            for (int v = Bits.next(common, 0); v >= 0; v = Bits.next(common, v)) {
                clique[size++] = v;
                delta = Math.min(delta, residual[v]);
                for (int i = 0; i < common.length; i++) {
                    common[i] &= rows[v][i];
                }
            }
            used += delta;
            for (int i = 0; i < size; i++) {
                residual[clique[i]] -= delta;
                if (residual[clique[i]] == 0) {
                    Bits.clear(left, clique[i]);
                }
            }
        }
        return used;
    }
}

package dev.tinct.model;

import static dev.tinct.model.linear.Variables.UNBOUNDED;

import dev.tinct.model.linear.LinearModel;
import dev.tinct.model.linear.ModelSize;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The master LP of column generation over given independent sets, each with a variable s_i ≥ 0.
 *
 * <pre>
 * OSN   minimize Σ_i s_i
 * HNC   Σ_(i holds v) s_i ≥ 1   for each vertex: node coverage
 * HSN   one row on Σ_i s_i      set number
 * </pre>
 */
public final class MasterModel {
    private final LinearModel model = new LinearModel();
    private final IntArrayList[] rowTerms;
    private final int[] s;

    private MasterModel(int vertexCount, List<int[]> sets) {
        long entries = sets.stream().mapToLong(set -> set.length + 1).sum();
        new ModelSize((long) sets.size() + vertexCount, vertexCount + 1L, entries + vertexCount).requireRoomToExport();
        rowTerms = new IntArrayList[vertexCount];
        Arrays.setAll(rowTerms, v -> new IntArrayList());
        s = new int[sets.size()];
        for (int i = 0; i < s.length; i++) {
            s[i] = model.real(UNBOUNDED, "s", i);
            for (int v : sets.get(i)) {
                rowTerms[v].add(s[i]);
            }
        }
        model.minimize("OSN", s);
    }

    /** Returns the master that minimizes. Its HSN is Σ s_i ≥ 1, which never binds, so its optimum is the LP bound. */
    public static LinearModel minimizing(int vertexCount, List<int[]> sets) {
        MasterModel master = new MasterModel(vertexCount, sets);
        master.requireCover();
        master.model.row("HSN").plusAll(master.s).atLeast(Math.min(1, vertexCount));
        return master.model;
    }

    /**
     * Returns the master that asks for k colors: HSN is Σ s_i = k, and HNC has a slack t_v at a cost of 1. Its optimum
     * is k exactly if k sets cover the vertices fractionally. Σ s_i ≥ k would decide nothing: any cover can be padded.
     */
    public static LinearModel deciding(int vertexCount, List<int[]> sets, int k) {
        MasterModel master = new MasterModel(vertexCount, sets);
        int[] slack = new int[vertexCount];
        for (int v = 0; v < vertexCount; v++) {
            slack[v] = master.model.real(1, "t", v);
            master.rowTerms[v].add(slack[v]);
        }
        master.model.addToObjective(1, slack);
        master.requireCover();
        master.model.row("HSN").plusAll(master.s).equalTo(k);
        return master.model;
    }

    private void requireCover() {
        for (int v = 0; v < rowTerms.length; v++) {
            model.row("HNC", v).plusAll(rowTerms[v].toIntArray()).atLeast(1);
        }
    }
}

package dev.tinct.engine.internal.bitset;

import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Weighting;
import dev.tinct.graph.Bits;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The covering LP over a list: column j of the simplex is set j, and each constraint is the cut on an odd set of rows.
 * A group's own constraint is the cut on its leader alone. Joining two groups adds a constraint for the new group; the
 * old two still hold, and go once they are slack.
 *
 * @param k the number of sets that a cover may use
 */
record ListLp(SetList list, Grouping groups, int k, DualSimplex simplex, List<Constraint> constraints)
        implements Node.WarmStart {
    /** Coarser than the engine's duals, to keep certificates short; the loss is below the LP's own perturbation. */
    private static final double SCALE = 0x1p24;

    /** A cut on rows; it is permanent while it is the one constraint that a group needs. */
    @SuppressWarnings("ArrayRecordComponent")
    record Constraint(int[] rows, boolean permanent) {}

    /** The sets with a positive value in the LP's solution, as their rows. */
    @SuppressWarnings("ArrayRecordComponent")
    record Support(List<int[]> sets, double[] values) {}

    /** Returns the LP with one constraint a group, at the basis of all slacks. */
    static ListLp cold(SetList list, Grouping groups, int k) {
        List<Constraint> own = IntStream.range(0, groups.count())
                .mapToObj(group -> new Constraint(new int[] {groups.leader(group)}, true))
                .toList();
        return new ListLp(list, groups, k, DualSimplex.withoutRows(list.size()), List.of())
                .derive(list.select(set -> true), groups, List.of(), own, false);
    }

    /** Returns the same LP at the duals that these weights give, if no set of the list outweighs the maximum. */
    static ListLp at(SetList list, Grouping groups, int k, long[] rowWeights, long maxWeight) {
        ListLp lp = cold(list, groups, k);
        lp.simplex.startAt(IntStream.range(0, groups.count())
                .mapToDouble(group -> (double) rowWeights[groups.leader(group)] / maxWeight)
                .toArray());
        return lp;
    }

    /** Returns the objective at which the integer bound should exceed k, in spite of perturbation and rounding. */
    double limit() {
        return k * (1 + 2 * DualSimplex.PERTURBATION) + 1e-3;
    }

    /** Returns by how much the objective must still rise to close the node. */
    double gap() {
        return Math.max(MasterPoint.INTEGRALITY, limit() - simplex.objective());
    }

    /** Returns the LP over a part of this list, without the constraints that are slack and not permanent. */
    ListLp with(SetList part) {
        return derive(part, groups, constraints, List.of(), true);
    }

    ListLp withCuts(List<int[]> cuts) {
        List<Constraint> added =
                cuts.stream().map(rows -> new Constraint(rows, false)).toList();
        return derive(list.select(set -> true), groups, constraints, added, false);
    }

    ListLp decide(PairDecision decision, Grouping after) {
        SetList part = list.decide(decision, groups);
        if (!decision.together()) {
            return derive(part, after, constraints, List.of(), false);
        }
        List<Constraint> old = new ArrayList<>(constraints);
        old.replaceAll(constraint -> constraint.permanent()
                        && (constraint.rows()[0] == decision.first()
                                || constraint.rows()[0] == decision.second())
                ? new Constraint(constraint.rows(), false)
                : constraint);
        int leader = Math.min(decision.first(), decision.second());
        return derive(part, after, old, List.of(new Constraint(new int[] {leader}, true)), false);
    }

    private ListLp derive(
            SetList part, Grouping after, List<Constraint> old, List<Constraint> added, boolean dropSlack) {
        double[] slacks = simplex.basicSlacks();
        boolean[] drop = new boolean[old.size()];
        List<Constraint> kept = new ArrayList<>();
        for (int i = 0; i < drop.length; i++) {
            drop[i] = dropSlack && !old.get(i).permanent() && !Double.isNaN(slacks[i]);
            if (!drop[i]) {
                kept.add(old.get(i));
            }
        }
        kept.addAll(added);
        int[][] cuts = added.stream().map(Constraint::rows).toArray(int[][]::new);
        int[] rightSides =
                Arrays.stream(cuts).mapToInt(rows -> (rows.length + 1) / 2).toArray();
        long[][] masks =
                Arrays.stream(cuts).map(rows -> Bits.of(list.rowCount(), rows)).toArray(long[][]::new);
        DualSimplex derived =
                simplex.derive(part.origins(), drop, rightSides, (row, set) -> part.coefficient(set, masks[row]));
        return new ListLp(part, after, k, derived, kept);
    }

    /** Rounds the duals down to weights. Those of a group's old constraints go to its leader. */
    Weighting weighting() {
        long[] rowWeights = new long[list.rowCount()];
        List<Weighting.Cut> cuts = new ArrayList<>();
        for (int i = 0; i < constraints.size(); i++) {
            int[] rows = constraints.get(i).rows();
            long weight = Math.max(0, (long) (Math.min(simplex.dual(i), k + 1) * SCALE));
            if (rows.length == 1) {
                rowWeights[groups.leader(groups.groupOf(rows[0]))] += weight;
            } else if (weight > 0) {
                cuts.add(new Weighting.Cut(rows, weight));
            }
        }
        return new Weighting(rowWeights, cuts);
    }

    Support support() {
        List<int[]> sets = new ArrayList<>();
        DoubleArrayList values = new DoubleArrayList();
        for (int position = 0; position < constraints.size(); position++) {
            if (simplex.columnAt(position) >= 0 && simplex.valueAt(position) > MasterPoint.INTEGRALITY) {
                sets.add(list.rows(simplex.columnAt(position)));
                values.add(simplex.valueAt(position));
            }
        }
        return new Support(sets, values.toDoubleArray());
    }
}

package dev.tinct.engine.internal.bitset;

import dev.tinct.engine.Branch;
import dev.tinct.engine.Quantity;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.tree.Pair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How much of an LP solution holds each pair of groups together. Where that is fractional, a node may branch. */
final class PairCoverage {
    private final Grouping groups;
    private final List<int[]> leadersByColumn = new ArrayList<>();
    private final IntArrayList[] columnsByLeader;
    private final double[] values;

    /** A pair, the total value of the columns that hold both of its rows, and the sum of their duals. */
    record Candidate(Pair key, double fraction, double importance) implements Branch {
        @Override
        public List<Integer> rows() {
            return List.of(key.first(), key.second());
        }

        @Override
        public Optional<Quantity> quantity() {
            return Optional.empty();
        }
    }

    /** Takes the rows of each column in the solution, and the columns' values. */
    PairCoverage(Grouping groups, List<int[]> columns, double[] values) {
        this.groups = groups;
        this.values = values;
        columnsByLeader = new IntArrayList[groups.rowCount()];
        for (int group = 0; group < groups.count(); group++) {
            columnsByLeader[groups.leader(group)] = new IntArrayList(4);
        }
        for (int[] rows : columns) {
            IntArrayList leaders = new IntArrayList(rows.length);
            for (int row : rows) {
                if (groups.isLeader(row)) {
                    leaders.add(row);
                    columnsByLeader[row].add(leadersByColumn.size());
                }
            }
            leadersByColumn.add(leaders.toIntArray());
        }
    }

    /** Returns the pairs whose coverage lies strictly between 0 and 1, given the duals by leader. */
    List<Candidate> fractional(double[] duals) {
        List<Candidate> candidates = new ArrayList<>();
        double[] coverage = new double[groups.rowCount()];
        for (int group = 0; group < groups.count(); group++) {
            int first = groups.leader(group);
            IntArrayList columns = columnsByLeader[first];
            for (int i = 0; i < columns.size(); i++) {
                for (int second : leadersByColumn.get(columns.getInt(i))) {
                    coverage[second] += values[columns.getInt(i)];
                }
            }
            for (int i = 0; i < columns.size(); i++) {
                for (int second : leadersByColumn.get(columns.getInt(i))) {
                    if (second > first
                            && coverage[second] > MasterPoint.INTEGRALITY
                            && coverage[second] < 1 - MasterPoint.INTEGRALITY) {
                        candidates.add(new Candidate(
                                new Pair(first, second), coverage[second], duals[first] + duals[second] + 1e-3));
                    }
                    coverage[second] = 0;
                }
            }
        }
        return candidates;
    }
}

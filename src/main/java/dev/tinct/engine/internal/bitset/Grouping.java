package dev.tinct.engine.internal.bitset;

import dev.tinct.engine.internal.tree.PairDecision;
import java.util.Arrays;
import java.util.List;

/** The groups that a list of decisions implies. Groups are numbered by their least row, the leader. */
final class Grouping {
    private static final int[] NONE = {};

    private final int[] groupOf;
    private final int[][] members;

    Grouping(int rowCount, List<PairDecision> decisions) {

        groupOf = new int[rowCount];
        int[] parent = new int[rowCount];
        Arrays.setAll(parent, row -> row);
        for (PairDecision decision : decisions) {
            if (decision.together()) {
                int a = find(parent, decision.first());
                int b = find(parent, decision.second());
                parent[Math.max(a, b)] = Math.min(a, b);
            }
        }
        int count = 0;
        for (int row = 0; row < rowCount; row++) {
            groupOf[row] = parent[row] == row ? count++ : groupOf[parent[row]];
        }
        members = new int[count][];

        Arrays.fill(members, NONE);

        for (int row = 0; row < rowCount; row++) {
            append(members, groupOf[row], row);
        }
    }

    private static int find(int[] parent, int row) {
        int root = row;
        while (parent[root] != root) {
            root = parent[root];
        }
        return root;
    }

    private static void append(int[][] lists, int index, int value) {
        lists[index] = Arrays.copyOf(lists[index], lists[index].length + 1);
        lists[index][lists[index].length - 1] = value;
    }

    int rowCount() {
        return groupOf.length;
    }

    int count() {
        return members.length;
    }

    int groupOf(int row) {
        return groupOf[row];
    }

    int[] rows(int group) {
        return members[group].clone();
    }

    int leader(int group) {
        return members[group][0];
    }

    boolean isLeader(int row) {
        return leader(groupOf[row]) == row;
    }
}

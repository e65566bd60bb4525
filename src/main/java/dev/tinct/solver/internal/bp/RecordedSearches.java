package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.engine.Groups;
import dev.tinct.engine.internal.independent.SetAnswer;
import dev.tinct.engine.internal.independent.SetSearches;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.MwisResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The pricing searches of one node, with every call written to a {@link PricingDump}. The engine asks about items, one
 * for each group of joined vertices. A {@link RecordedSolver} works on vertices, so this class translates between the
 * two.
 */
final class RecordedSearches implements SetSearches {
    private final RecordedSolver pricer;
    private final PricingDump dump;
    private final Groups groups;
    private final int[] leaders;
    private final int[] itemOf;

    RecordedSearches(RecordedSolver pricer, PricingDump dump, Groups groups, int[] leaders, int vertexCount) {
        this.pricer = pricer;
        this.dump = dump;
        this.groups = groups;
        this.leaders = leaders;
        itemOf = new int[vertexCount];
        Arrays.fill(itemOf, -1);
        for (int item = 0; item < leaders.length; item++) {
            itemOf[leaders[item]] = item;
        }
    }

    @Override
    public List<int[]> guess(
            long[] weights, long threshold, int count, List<long[]> starts, long moves, Budget budget) {
        List<long[]> vertexSets = starts.stream().map(this::vertices).toList();
        return sets(
                pricer.answer(PricingCall.localSearch(byVertex(weights), threshold, count, vertexSets, moves), budget));
    }

    @Override
    public SetAnswer above(long[] weights, long threshold, int count, Budget budget) {
        long[] byVertex = byVertex(weights);
        dump.writeProblem(groups, byVertex, threshold);
        MwisResult result = pricer.answer(PricingCall.above(byVertex, threshold, count), budget);
        return new SetAnswer(sets(result), result.upperBound());
    }

    @Override
    public Optional<List<int[]>> maximal(long[] weights, long threshold, int limit, Budget budget) {
        MwisResult result = pricer.answer(PricingCall.enumerate(byVertex(weights), threshold, limit), budget);
        return result.isExact() ? Optional.of(sets(result)) : Optional.empty();
    }

    /** The vertices of a group without an item are left out, by a negative weight. */
    private long[] byVertex(long[] weights) {
        long[] byVertex = new long[itemOf.length];
        Arrays.fill(byVertex, -1);
        for (int item = 0; item < leaders.length; item++) {
            for (int v : members(item)) {
                byVertex[v] = v == leaders[item] ? weights[item] : 0;
            }
        }
        return byVertex;
    }

    private long[] vertices(long[] items) {
        int[] vertices = Arrays.stream(Bits.toArray(items))
                .flatMap(item -> Arrays.stream(members(item)))
                .toArray();
        return Bits.of(itemOf.length, vertices);
    }

    private int[] members(int item) {
        return groups.rows(groups.groupOf(leaders[item]));
    }

    private List<int[]> sets(MwisResult result) {
        return result.sets().stream()
                .map(set -> Arrays.stream(set.vertices())
                        .map(v -> itemOf[v])
                        .filter(item -> item >= 0)
                        .toArray())
                .filter(items -> items.length > 0)
                .toList();
    }
}

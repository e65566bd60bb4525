package dev.tinct.mwis.internal.cover;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.HotSwitch;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;

/** One thread's implementations of {@link CliqueCover}, its <em>kernels</em>, and the choice among them. */
public final class CliqueCovers {
    /** Below this density, propagation saves more nodes than it costs. */
    private static final double PROPAGATION_DENSITY = 0.25;

    /** From this sum of evenness and density, splitting weights costs more than it saves. */
    private static final double PARTITION_LINE = 1.05;

    /** From this sum, a partition goes first, and stands if it leaves so few branches: their children are cheaper. */
    private static final double SCREENING_LINE = 0.85;

    private static final int FEW_BRANCHES = 4;

    /** The same above two words, where splitting is dearer. */
    private static final int FEW_WIDE_BRANCHES = 16;

    /** Below this density, a partition is too weak for that even if the weights are all but equal. */
    private static final double SCREENING_DENSITY = 0.2;

    private final CliqueCover oneWord = new OneWordCover();
    private final CliqueCover twoWords = new TwoWordCover();
    private final CliqueCover propagating = new PropagatingCover();
    private final CliqueCover fourWords = new FourWordCover();
    private final CliqueCover unit = new UnitCover();
    private final CliqueCover wide;
    private final PartitionCover partition;
    private final HotSwitch partitioning;
    private final HotSwitch propagation;

    public CliqueCovers(int capacity, Controls controls) {
        partitioning = new HotSwitch(controls, Param.MWIS_PARTITION);
        propagation = new HotSwitch(controls, Param.MWIS_PROPAGATION);
        wide = new WideCover(capacity);
        partition = new PartitionCover(capacity);
    }

    /** Does what {@link CliqueCover#cover} does with the kernels that suit the graph, and counts the branches. */
    public int branch(Subgraph graph, long[] candidates, long room, long[] branches, WorkMeter meter) {
        if (!graph.uniform
                && graph.density >= SCREENING_DENSITY
                && graph.evenness + graph.density >= SCREENING_LINE
                && partitioning.use()) {
            partition.cover(graph, candidates, room, branches, meter);
            int count = graph.count(branches);
            if (count <= (graph.words > 2 ? FEW_WIDE_BRANCHES : FEW_BRANCHES) || choose(graph) == partition) {
                return count;
            }
        }
        choose(graph).cover(graph, candidates, room, branches, meter);
        return graph.count(branches);
    }

    /** Returns the strongest kernel that repays its time on this graph. */
    public CliqueCover choose(Subgraph graph) {
        if (graph.uniform && graph.words <= CliqueTable.WORDS) {
            return unit;
        }
        if (graph.words <= CliqueTable.WORDS && graph.density < PROPAGATION_DENSITY && propagation.use()) {
            return graph.words > 2 ? fourWords : propagating;
        }
        if (graph.evenness + graph.density >= PARTITION_LINE && partitioning.use()) {
            return partition;
        }
        return switch (graph.words) {
            case 1 -> oneWord;
            case 2 -> twoWords;
            default -> wide;
        };
    }
}

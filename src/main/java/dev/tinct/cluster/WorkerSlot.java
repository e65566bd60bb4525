package dev.tinct.cluster;

import dev.tinct.cluster.Message.Job;
import dev.tinct.cluster.Message.Problem;
import dev.tinct.cluster.Message.Report;
import dev.tinct.cluster.Message.Solved;
import dev.tinct.control.Budget;
import dev.tinct.engine.internal.CertifiedCover;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.solver.internal.bp.ColoringTrees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thread's share of a worker, for one tree: a master, and the warm starts of the nodes that its last job left open.
 *
 * <p>A warm start holds a list of columns that the steps of the node's ancestors justify. It may be used only if those
 * very steps are in the coordinator's proof, which a job shows by quoting the receipt of the last report.
 */
final class WorkerSlot {
    private final Problem problem;
    private final ColoringTrees search;
    private final Budget budget;
    private final Map<List<PairDecision>, Node> warm = new HashMap<>();
    private CertifiedCover.@Nullable Worker explorer;
    private long receipt;

    WorkerSlot(Problem problem, ColoringTrees search, Budget budget) {
        this.problem = problem;
        this.search = search;
        this.budget = budget.child();
    }

    /** Does a job, and cuts it short once there is a coloring to report. */
    synchronized Report work(Job job, Supplier<int @Nullable []> newColors) {
        List<Solved> solved = new ArrayList<>();
        Tree part = new Tree(problem.cutoff(), nodes(job), (node, outcome) -> solved.add(solved(node, outcome)));
        warm.clear();
        long start = budget.spent();
        if (!budget.isExhausted()) {
            explorer().explore(part, () -> budget.spent() - start < job.workLimit() && newColors.get() == null);
        }
        for (Node open = part.take(); open != null; open = part.take()) {
            warm.put(open.pairs(), open);
        }
        receipt = ThreadLocalRandom.current().nextLong();
        return new Report(receipt, solved, List.copyOf(warm.keySet()), newColors.get());
    }

    private List<Node> nodes(Job job) {
        Map<List<PairDecision>, Node> usable = job.receipt() == receipt ? warm : Map.of();
        return job.nodes().stream()
                .map(path -> usable.getOrDefault(path, new Node(path, problem.cutoff() - 1, null)))
                .toList();
    }

    /** Without a certificate, the coordinator needs only the shape of the tree. */
    private Solved solved(Node node, NodeOutcome outcome) {
        List<Step> steps = outcome.steps().stream()
                .filter(step -> problem.certify() || step instanceof Step.Branch)
                .toList();
        return new Solved(node.pairs(), steps);
    }

    private CertifiedCover.Worker explorer() {
        if (explorer == null) {
            explorer = search.explorer(problem.columns(), budget);
        }
        return explorer;
    }

    /** Frees the master and its columns, after the job under way. The budget must have ended. */
    synchronized void close() {
        explorer = null;
    }
}

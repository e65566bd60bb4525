package dev.tinct.engine.internal;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.internal.colgen.ColdStart;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.root.RootSolver;
import dev.tinct.engine.internal.search.TreeWorker;
import dev.tinct.engine.internal.state.EffortCounters;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.engine.internal.state.Inbox;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.RootAdvice;
import dev.tinct.engine.internal.tree.RootRelaxation;
import dev.tinct.engine.internal.tree.Tree;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The entry to the engine for coloring: a cover of some rows by the fewest columns. The caller opens the trees, each of
 * which asks whether one number of columns suffices. Every bound comes with the steps that a certificate needs.
 */
public final class CertifiedCover {
    private final SolveState state;
    private final long seed;

    /** Takes the supplier of a pricer for each thread. */
    public CertifiedCover(int rowCount, Supplier<? extends Pricer> pricers, Host host, EngineParts parts, long seed) {
        this.seed = seed;
        EngineModel model = EngineModel.certifiedCover(rowCount, pricers);
        state = new SolveState(model, host, new EffortCounters(1, host.controls()), new Inbox(), parts);
    }

    /** Tells whether the host's bounds have answered what a tree asks. */
    public boolean isNeedless(Tree tree) {
        return state.isNeedless(tree);
    }

    /** Accounts for nodes that were solved elsewhere and grafted onto a tree. */
    public void countGrafted(Tree tree, int count) {
        state.report(tree, count);
    }

    /** Lets nodes start from the columns of a root that was solved elsewhere, unless they have a better start. */
    public void startFrom(List<Column> rootColumns) {
        if (state.rootStart() == null) {
            MasterRows rows = new NodeProblem(Workspace.of(state), Node.root(0), state::cutoff).rows();
            state.keepRootStart(MasterStart.cold(rootColumns, ColdStart.costShares(rootColumns, rows), rows, true));
        }
    }

    /** Returns a worker that can solve the root, and that dives between nodes. */
    public Worker leader(Budget budget) {
        Workspace workspace = Workspace.of(state);
        return new Worker(workspace, TreeWorker.refutingAndDiving(workspace, seed, budget), budget);
    }

    /** Returns a worker that only solves nodes. */
    public Worker helper(Budget budget) {
        Workspace workspace = Workspace.of(state);
        return new Worker(workspace, TreeWorker.refuting(workspace, budget), budget);
    }

    /** One thread's share of the search, within one budget. */
    public static final class Worker {
        private final Workspace workspace;
        private final TreeWorker nodes;
        private final Budget budget;

        private Worker(Workspace workspace, TreeWorker nodes, Budget budget) {
            this.workspace = workspace;
            this.nodes = nodes;
            this.budget = budget;
        }

        /** Proves the root's rounded bound. */
        public RootRelaxation bound(RootAdvice advice) {
            return RootSolver.bound(workspace, advice, budget);
        }

        /** Solves the root's LP to its optimum, whatever the host's bounds. */
        public RootRelaxation relax(RootAdvice advice) {
            return RootSolver.relax(workspace, advice, budget);
        }

        /** Works on a tree until it is finished or needless, or the budget ends. */
        public void finish(Tree tree) {
            nodes.finish(tree);
        }

        /** Solves one node of a part of a tree, and more for as long as they are wanted. */
        public void explore(Tree part, BooleanSupplier wantsMore) {
            nodes.explore(part, wantsMore);
        }
    }
}

package dev.tinct.engine.internal;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.ColumnGeneration.Goal;
import dev.tinct.ortools.LinearProgram;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Branch-and-price: the root's bound, then trees, with dives in between. One thread calls {@link #run}; any others may
 * {@link #help}.
 *
 * <p>With unit costs there is one tree for each count, from the lower bound up, and each decides whether that many
 * columns suffice. A tree grows steeply with its count, so the earlier ones cost little; in return the bound rises
 * early, and pruning does not wait for a good solution. Other costs take one tree, pruned by the best solution.
 */
public final class Search {
    /** The share of the main thread's work that goes to dives. */
    private static final double DIVE_SHARE = 0.05;

    private final SetProblem problem;
    private final Host host;
    private final Supplier<LinearProgram> programs;
    private final long seed;
    private final AtomicLong nodes = new AtomicLong();
    private volatile List<Column> rootColumns = List.of();
    private volatile double rootValue = Double.NaN;
    private volatile int columnCount;
    private volatile @Nullable Tree current;

    /** The root's LP: its last solution if any solve succeeded, the best bound, and whether it is optimal. */
    public record Root(@Nullable LpSolution solution, DualBound bound, boolean converged) {}

    public Search(SetProblem problem, Host host, Supplier<LinearProgram> programs, long seed) {
        this.problem = problem;
        this.host = host;
        this.programs = programs;
        this.seed = seed;
    }

    /** Searches until the host's bounds meet or the budget ends. */
    public void run(Budget budget) {
        try (Workspace workspace = Workspace.open(problem, host, programs)) {
            boundRoot(workspace, budget);
            Worker worker = new Worker(workspace, budget, new Dive(workspace, seed));
            while (host.lowerBound() < host.cutoff() && !budget.isExhausted()) {
                Tree tree = host.openTree(nextCutoff(), host.lowerBound());
                current = tree;
                worker.finish(tree);
                if (tree.isFinished() && tree.bound() < cutoff(tree).getAsDouble()) {
                    return; // The pricer's bounds were too weak to close every node.
                }
            }
        } finally {
            current = null;
        }
    }

    /** Works on the current tree beside {@link #run}, until that tree ends. Returns false at once if no node waits. */
    public boolean help(Budget budget) {
        Tree tree = current;
        if (tree == null || !tree.hasWaitingNode() || isNeedless(tree)) {
            return false;
        }
        explore(tree, budget);
        return true;
    }

    /** Works on any tree of this problem until it is finished or needless, or the budget ends. */
    public void explore(Tree tree, Budget budget) {
        try (Workspace workspace = Workspace.open(problem, host, programs)) {
            workspace.master().inherit(rootColumns);
            new Worker(workspace, budget, null).finish(tree);
        }
    }

    /** Returns the tree that {@link #run} is working on, unless it is finished or needless. */
    public @Nullable Tree currentTree() {
        Tree tree = current;
        return tree == null || tree.isFinished() || isNeedless(tree) ? null : tree;
    }

    /** Returns the columns of the root's LP, once its column generation has ended. */
    public List<Column> rootColumns() {
        return rootColumns;
    }

    /** Accounts for nodes that were solved elsewhere and grafted onto a tree. */
    public void countGrafted(Tree tree, int count) {
        host.progress(new Host.Statistics(nodes.addAndGet(count), tree.openCount(), columnCount, rootValue));
        if (tree.isFinished()) {
            host.provedByTree(tree, Math.min(tree.bound(), cutoff(tree).getAsDouble()));
        }
    }

    /** Solves the root's LP to its optimum, whatever the host's bounds. */
    public Root relax(Budget budget) {
        try (Workspace workspace = Workspace.open(problem, host, programs)) {
            return solveRoot(workspace, Goal.CONVERGE, () -> Double.POSITIVE_INFINITY, budget);
        }
    }

    /** Proves the root's rounded bound, and opens no tree. */
    public void bound(Budget budget) {
        try (Workspace workspace = Workspace.open(problem, host, programs)) {
            boundRoot(workspace, budget);
        }
    }

    /** With unit costs the HSN row holds the count at the proved bound or above, or at the one count in question. */
    private void boundRoot(Workspace workspace, Budget budget) {
        if (problem.costs() == Costs.UNIT && problem.isCovering()) {
            int wanted = (int) Math.min(problem.maxSets(), host.cutoff() - 1);
            int min = host.onlyDecides() ? wanted : (int) Math.min(wanted, Math.max(0, host.lowerBound()));
            workspace.master().lp().setCountRange(min, host.onlyDecides() ? wanted : problem.maxSets());
        }
        solveRoot(workspace, Goal.ROUND, host::cutoff, budget);
        // Below the root a binding HSN row would flatten the duals that enumeration and branching need.
        workspace.master().lp().setCountRange(problem.minSets(), problem.maxSets());
    }

    private Root solveRoot(Workspace workspace, Goal goal, DoubleSupplier cutoff, Budget budget) {
        Grouping groups = new Grouping(problem.rowCount(), List.of());
        ColumnGeneration generation = new ColumnGeneration(workspace, groups, goal, cutoff, budget.child());
        Runnable exchange = () -> {
            host.newDuals().forEach(duals -> generation.tryDuals(duals, List.of(), Double.POSITIVE_INFINITY));
            host.provedAtRoot(generation.bound());
            report(workspace, 0);
        };
        exchange.run();
        if (WarmUp.suits(problem)) {
            new WarmUp(workspace, generation, budget).run(exchange);
        }
        workspace.master().inherit(host.newColumns());
        generation.run(lp -> {
            workspace.offerRounded(lp);
            workspace.master().addImproving(host.newColumns(), lp, problem.rowCount());
            rootValue = lp.usesSlack() ? Double.NaN : lp.objective();
            host.solvedRoot(workspace.master().columns());
            exchange.run();
        });
        host.provedAtRoot(generation.bound());
        rootColumns = workspace.master().columns();
        host.solvedRoot(rootColumns);
        return new Root(generation.lastSuccess(), generation.bound(), generation.hasConverged());
    }

    private double nextCutoff() {
        boolean stepwise = problem.costs() == Costs.UNIT && !host.onlyDecides();
        return stepwise ? Math.min(host.cutoff(), Math.max(1, host.lowerBound()) + 1) : host.cutoff();
    }

    /** A unit-cost tree keeps its cutoff, since its proof is about one count; others follow the best solution. */
    private DoubleSupplier cutoff(Tree tree) {
        return problem.costs() == Costs.UNIT ? tree::cutoff : () -> Math.min(tree.cutoff(), host.cutoff());
    }

    private boolean isNeedless(Tree tree) {
        return host.lowerBound() >= Math.min(tree.cutoff(), host.cutoff())
                || (problem.costs() == Costs.UNIT && host.cutoff() < tree.cutoff());
    }

    private void report(Workspace workspace, int openNodes) {
        columnCount = Math.max(columnCount, workspace.master().poolSize());
        host.progress(new Host.Statistics(nodes.get(), openNodes, columnCount, rootValue));
    }

    /** Works on parts of a tree whose root was solved elsewhere, and keeps its master from one part to the next. */
    public final class Explorer implements AutoCloseable {
        private final Workspace workspace = Workspace.open(problem, host, programs);
        private final Budget budget;
        private final Worker worker;

        public Explorer(List<Column> columns, Budget budget) {
            this.budget = budget;
            workspace.master().inherit(columns);
            worker = new Worker(workspace, budget, null);
        }

        /** Solves one node, and more for as long as they are wanted. No other thread may work on the part. */
        public void explore(Tree part, BooleanSupplier wantsMore) {
            Node node = part.take();
            while (node != null) {
                Node child = worker.advance(part, node);
                if (wantsMore.getAsBoolean() && !isNeedless(part) && !budget.isExhausted()) {
                    node = child != null ? child : part.take();
                } else {
                    node = child != null ? part.finish(child, Outcome.STOPPED) : null;
                }
            }
        }

        @Override
        public void close() {
            workspace.close();
        }
    }

    /** One thread's loop over the nodes of a tree. */
    private final class Worker {
        private final Workspace workspace;
        private final NodeSolver solver;
        private final Budget budget;
        private final @Nullable Dive dive;
        private final Allowance diving = new Allowance(DIVE_SHARE, 0);

        Worker(Workspace workspace, Budget budget, @Nullable Dive dive) {
            this.workspace = workspace;
            this.budget = budget.child();
            this.dive = dive;
            solver = new NodeSolver(workspace);
        }

        void finish(Tree tree) {
            while (!tree.isFinished() && !isNeedless(tree) && !budget.isExhausted()) {
                Node node = tree.take();
                if (node == null) {
                    tree.awaitChange(budget);
                }
                while (node != null) {
                    node = advance(tree, node);
                }
            }
        }

        /** Solves a node and returns the child to plunge into. Whatever happens, the tree gets the node back. */
        private @Nullable Node advance(Tree tree, Node node) {
            DoubleSupplier cutoff = cutoff(tree);
            Outcome outcome = Outcome.STOPPED;
            Node child;
            try {
                diveIfDue(node);
                if (node.bound() >= cutoff.getAsDouble()) {
                    outcome = Outcome.closed(List.of());
                } else if (!isNeedless(tree) && !budget.isExhausted()) {
                    outcome = solver.solve(node, cutoff, budget);
                    nodes.incrementAndGet();
                }
            } finally {
                child = tree.finish(node, outcome);
            }
            report(workspace, tree.openCount());
            host.provedByTree(tree, Math.min(tree.bound(), cutoff.getAsDouble()));
            return child;
        }

        /** The first dive waits for the root node, which often closes the tree by itself. */
        private void diveIfDue(Node node) {
            if (dive != null && node.depth() > 0 && diving.permits(budget)) {
                Budget attempt = budget.child();
                dive.run(rootColumns, attempt);
                attempt.spend(Budget.WORK_PER_MILLISECOND);
                diving.lose(attempt);
            }
        }
    }
}

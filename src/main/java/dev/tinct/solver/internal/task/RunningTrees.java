package dev.tinct.solver.internal.task;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the cluster sees of branch-and-price on one graph. */
public interface RunningTrees {
    /** Searches until the bounds meet or the budget ends. */
    void run(Budget budget);

    /** Returns the tree that {@link #run} is working on, unless it is finished or needless. */
    @Nullable
    Tree currentTree();

    /** Returns the columns of the root's LP, once its column generation has ended. */
    List<Column> rootColumns();

    /** Accounts for nodes that were solved elsewhere and grafted onto a tree. */
    void countGrafted(Tree tree, int count);
}

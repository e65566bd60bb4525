package dev.tinct.engine.internal.checkpoint;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.saving.Envelope;
import dev.tinct.control.internal.saving.FolderRefusal;
import dev.tinct.control.internal.saving.StateFolder;
import dev.tinct.control.internal.saving.StateInput;
import dev.tinct.control.internal.saving.StateOutput;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.EngineQuantity;
import dev.tinct.engine.internal.state.BestSolution;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.TotalDecision;
import dev.tinct.engine.internal.tree.Tree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One solve's use of a checkpoint folder: it resumes from what is there, and keeps it up to date until it is closed.
 */
public final class EngineCheckpoint implements AutoCloseable {
    private final StateFolder folder;
    private final String identity;
    private final ValueCodecs codecs;
    private final SolveState state;
    private final BestSolution best;
    private final GivenData given;
    private final String fingerprint;
    private final Set<String> warnings = new CopyOnWriteArraySet<>();
    private volatile Node.@Nullable WarmStart start;

    public EngineCheckpoint(Path folder, String identity, ValueCodecs codecs, SolveState state, BestSolution best) {
        this.folder = new StateFolder(folder, Envelope.ENGINE);
        this.identity = identity;
        this.codecs = codecs;
        this.state = state;
        this.best = best;
        given = new GivenData(state.model());
        fingerprint = given.fingerprint();
    }

    /**
     * Returns the tree that was saved, or else one of this root, and begins to save it.
     *
     * @throws FolderRefusal if the folder cannot be used
     */
    public Tree resume(Supplier<Node> root, Budget budget) {
        Tree tree = folder.open(this::read).map(this::restore).orElseGet(() -> tree(List.of(root.get())));
        state.watchRoot(reached -> start = reached);
        folder.keepSaving(this::boundsHash, out -> write(tree, out), budget, warnings::add);
        return tree;
    }

    private SavedSearch read(StateInput in) throws IOException {
        String savedIdentity = in.text();
        if (!savedIdentity.equals(identity)) {
            throw FolderRefusal.otherProblem("whose identity is '" + savedIdentity + "' and not '" + identity + "'");
        }
        if (!in.text().equals(fingerprint)) {
            throw FolderRefusal.otherProblem("with other rows, costs, counts, constraints, rules or listed columns");
        }
        SavedSearch saved = new SearchReader(given, codecs, in).read();
        String flaw = saved.solution().isEmpty() ? null : state.model().flaw(saved.solution());
        if (flaw != null) {
            throw FolderRefusal.otherProblem("as its solution " + flaw);
        }
        return saved;
    }

    /** Nodes that were given up get another try only when no other is left, so that they cannot use up every run. */
    private Tree restore(SavedSearch saved) {
        state.offer(saved.solution());
        state.counters().rootValue = saved.rootValue();
        best.raise(saved.bound());
        Node.WarmStart left = saved.start();
        start = left;
        if (left != null) {
            state.keepRootStart(
                    left instanceof MasterStart master
                            ? master.forAnyNode(state.model().rowCount())
                            : left);
        }
        List<Node> open = saved.open().isEmpty() ? saved.unproved() : saved.open();
        Tree tree = tree(open.stream()
                .map(node -> node.isRoot() && left instanceof MasterStart ? node.solved(left, node.lpValue()) : node)
                .toList());
        if (!saved.open().isEmpty()) {
            saved.unproved().forEach(tree::giveUp);
        }
        return tree;
    }

    private Tree tree(List<Node> open) {
        return new Tree(Double.POSITIVE_INFINITY, open, (node, outcome) -> {
            outcome.children().stream()
                    .filter(child -> child.depth() > node.depth())
                    .forEach(this::requireCodec);
            state.parts().recorder().record(node, outcome);
        });
    }

    /** Throws if a new decision cannot be saved. So a missing codec shows at once, and not at some later save. */
    private void requireCodec(Node child) {
        if (child.decisions().get(child.depth() - 1) instanceof TotalDecision total
                && !(total.constraint().quantity() instanceof EngineQuantity)) {
            try {
                new SearchWriter(given, codecs, new StateOutput())
                        .quantity(total.constraint().quantity());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private long boundsHash() {
        return 31 * Double.doubleToLongBits(best.upperBound()) + Double.doubleToLongBits(best.lowerBound());
    }

    private void write(Tree tree, StateOutput out) throws IOException {
        out.text(identity);
        out.text(fingerprint);
        new SearchWriter(given, codecs, out).write(snapshot(tree));
    }

    /** Reads the solution after the nodes, so that it is at least as good as the one that closed any missing node. */
    private SavedSearch snapshot(Tree tree) {
        if (best.isSettled()) {
            return new SavedSearch(List.of(), List.of(), best.lowerBound(), best.solution(), Double.NaN, null);
        }
        List<Node> open;
        List<Node> unproved;
        synchronized (tree) {
            open = tree.openNodes();
            unproved = tree.unprovedNodes();
        }
        return new SavedSearch(open, unproved, best.lowerBound(), best.solution(), state.counters().rootValue, start);
    }

    /** Returns why saves have failed. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        folder.close();
    }
}

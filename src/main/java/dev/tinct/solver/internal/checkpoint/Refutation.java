package dev.tinct.solver.internal.checkpoint;

import dev.tinct.engine.internal.Decision;
import dev.tinct.engine.internal.Node;
import dev.tinct.engine.internal.Tree;
import dev.tinct.proof.internal.Proof;
import dev.tinct.solver.internal.LowerBound;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The attempt to show that a graph needs {@code cutoff} colors: a tree, and its proof if that is kept. */
public final class Refutation {
    private final Tree tree;
    private final @Nullable TreeProof proof;

    /** Starts from open nodes, given by their decisions. Their bounds prune nothing, so each closes by a step. */
    Refutation(int cutoff, List<List<Decision>> open, @Nullable TreeProof proof) {
        List<Node> nodes =
                open.stream().map(path -> new Node(path, cutoff - 1, null)).toList();
        this.tree = new Tree(cutoff, nodes, proof == null ? Tree.Journal.NONE : proof);
        this.proof = proof;
    }

    static Refutation fromRoot(int cutoff, @Nullable TreeProof proof) {
        return new Refutation(cutoff, List.of(List.of()), proof);
    }

    public Tree tree() {
        return tree;
    }

    @Nullable
    TreeProof proof() {
        return proof;
    }

    /** Returns the bound once every node is closed, with its proof unless that was not kept. */
    public Optional<LowerBound> bound(String source) {
        int cutoff = (int) tree.cutoff();
        if (!tree.isFinished() || tree.bound() < cutoff) {
            return Optional.empty();
        }
        return Optional.of(
                proof != null && proof.isComplete()
                        ? LowerBound.proved(new Proof.Tree(cutoff - 1, proof), source)
                        : LowerBound.trusted(cutoff, source));
    }
}

package dev.tinct.solver.internal.refutation;

import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.proof.internal.Proof;
import dev.tinct.solver.internal.incumbent.LowerBound;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The attempt to show that a graph needs {@code cutoff} colors: a tree, and its proof if that is kept. */
public final class Refutation {
    private final Tree tree;
    private final boolean proofWanted;
    private final @Nullable TreeProof proof;

    /**
     * A tree at one moment.
     *
     * @param proofWanted whether it came from a run that certifies
     * @param open the decisions of each open node
     */
    public record SavedTree(
            int cutoff,
            boolean proofWanted,
            List<List<PairDecision>> open,
            @Nullable SavedProof proof) {}

    /** A proof that may have grown since, and how much of its proof file there was. */
    public record SavedProof(TreeProof steps, AppendOnlyFile.Prefix prefix) {}

    /** The bounds of the first nodes prune nothing, so each node closes by a step. */
    private Refutation(int cutoff, boolean proofWanted, List<List<PairDecision>> open, @Nullable TreeProof proof) {
        List<Node> nodes =
                open.stream().map(path -> new Node(path, cutoff - 1, null)).toList();
        this.tree = new Tree(cutoff, nodes, proof == null ? Tree.Recorder.NONE : proof);
        this.proofWanted = proofWanted;
        this.proof = proof;
    }

    public static Refutation fromRoot(int cutoff, @Nullable TreeProof proof) {
        return new Refutation(cutoff, proof != null, List.of(List.of()), proof);
    }

    public static Refutation resume(SavedTree saved) {
        SavedProof proof = saved.proof();
        return new Refutation(saved.cutoff(), saved.proofWanted(), saved.open(), proof == null ? null : proof.steps());
    }

    public Tree tree() {
        return tree;
    }

    public int cutoff() {
        return (int) tree.cutoff();
    }

    public boolean wantsProof() {
        return proofWanted;
    }

    @Nullable
    public TreeProof proof() {
        return proof;
    }

    /** Returns the bound once every node is closed, with its proof unless that was not kept. */
    public Optional<LowerBound> bound(String source) {
        if (!tree.isFinished() || tree.bound() < cutoff()) {
            return Optional.empty();
        }
        return Optional.of(
                proof != null && proof.isComplete()
                        ? LowerBound.proved(new Proof.Tree(cutoff() - 1, proof), source)
                        : LowerBound.trusted(cutoff(), source));
    }

    /** Returns the open nodes and the proof as of one moment, unless the tree gave a node up and can prove nothing. */
    public Optional<SavedTree> snapshot() {
        synchronized (tree) {
            if (!tree.unprovedNodes().isEmpty()) {
                return Optional.empty();
            }
            List<List<PairDecision>> open =
                    tree.openNodes().stream().map(Node::pairs).toList();
            SavedProof soFar = proof != null && proof.lacksOnly(open)
                    ? new SavedProof(proof, proof.proofFile().content())
                    : null;
            return Optional.of(new SavedTree(cutoff(), proofWanted, open, soFar));
        }
    }
}

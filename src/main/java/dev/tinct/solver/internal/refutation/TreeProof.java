package dev.tinct.solver.internal.refutation;

import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.proof.internal.Proof;
import dev.tinct.proof.internal.TreeWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/**
 * The steps of one tree: appended in the order in which its nodes finish, whoever solved them, and read in preorder.
 *
 * <p>The root has slot 0, and a node that branches gives the next two slots to its children, the joined one first. So a
 * node's decisions lead to its slot, and memory holds 12 bytes a node. While the tree is open, its lock guards this.
 */
public final class TreeProof implements Tree.Recorder, Proof.Steps {
    /** A record starts with its slot, the length of its text, and whether it branches. */
    private static final int HEADER_BYTES = 2 * Integer.BYTES + 1;

    private static final long OPEN = -1;
    private static final int NO_CHILD = 0;

    private final AppendOnlyFile proofFile;
    private final Consumer<String> warnings;
    private final LongArrayList positions = LongArrayList.of(OPEN);
    private final IntArrayList firstChildren = IntArrayList.of(NO_CHILD);
    private int openCount = 1;
    private volatile boolean lost;

    private record Header(int slot, int textLength, boolean branches) {}

    public TreeProof(AppendOnlyFile proofFile, Consumer<String> warnings) {
        this.proofFile = proofFile;
        this.warnings = warnings;
    }

    /** Returns the proof whose records a proof file already holds. */
    public static TreeProof replay(AppendOnlyFile proofFile, Consumer<String> warnings) throws IOException {
        TreeProof proof = new TreeProof(proofFile, warnings);
        long end = proofFile.content().length();
        for (long position = 0; position < end; ) {
            Header header = proof.headerAt(position);
            if (!proof.isOpen(header.slot()) || header.textLength() <= 0) {
                throw new IOException("a record belongs to no open node");
            }
            proof.index(header, position);
            position += HEADER_BYTES + (long) header.textLength();
        }
        return proof;
    }

    public AppendOnlyFile proofFile() {
        return proofFile;
    }

    public boolean isComplete() {
        return !lost && openCount == 0;
    }

    /** Tells whether closing exactly the nodes with these decisions would complete the proof. */
    public boolean lacksOnly(List<List<PairDecision>> nodes) {
        return !lost && nodes.size() == openCount && nodes.stream().allMatch(node -> isOpen(slotOf(node)));
    }

    /** A full disk or heap costs the proof, and the search goes on. */
    @Override
    public void record(Node node, NodeOutcome outcome) {
        if (lost) {
            return;
        }
        List<Step> steps = outcome.steps();
        boolean branches = !outcome.children().isEmpty();
        int slot = slotOf(node.pairs());
        if (steps.isEmpty() || branches != steps.get(steps.size() - 1) instanceof Step.Branch) {
            throw new IllegalStateException("no step justifies what became of the node " + node.pairs());
        }
        if (!isOpen(slot)) {
            throw new IllegalStateException("the proof has no open node " + node.pairs());
        }
        try {
            append(slot, StepText.of(steps), branches);
        } catch (IOException | OutOfMemoryError e) {
            discard();
            warnings.accept("the proof of a tree cannot be kept, so its bound will be trusted and not certified: "
                    + e.getMessage());
        }
    }

    public void discard() {
        lost = true;
        proofFile.close();
    }

    @Override
    public void writeTo(TreeWriter out) throws IOException {
        if (!isComplete()) {
            throw new IllegalStateException("the tree is not finished");
        }
        IntArrayList stack = IntArrayList.of(0);
        while (!stack.isEmpty()) {
            int slot = stack.popInt();
            out.copy(new StringReader(textAt(positions.getLong(slot))));
            int child = firstChildren.getInt(slot);
            if (child != NO_CHILD) {
                stack.push(child + 1);
                stack.push(child);
            }
        }
    }

    private void append(int slot, byte[] text, boolean branches) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(HEADER_BYTES + text.length);
        record.putInt(slot).putInt(text.length).put((byte) (branches ? 1 : 0)).put(text);
        index(new Header(slot, text.length, branches), proofFile.append(record.array()));
    }

    private void index(Header header, long position) {
        positions.set(header.slot(), position);
        openCount--;
        if (header.branches()) {
            firstChildren.set(header.slot(), positions.size());
            for (int child = 0; child < 2; child++) {
                positions.add(OPEN);
                firstChildren.add(NO_CHILD);
                openCount++;
            }
        }
    }

    /** Returns -1 if the node's parent has not branched. */
    private int slotOf(List<PairDecision> decisions) {
        int slot = 0;
        for (PairDecision decision : decisions) {
            int child = firstChildren.getInt(slot);
            if (child == NO_CHILD) {
                return -1;
            }
            slot = decision.together() ? child : child + 1;
        }
        return slot;
    }

    private boolean isOpen(int slot) {
        return slot >= 0 && slot < positions.size() && positions.getLong(slot) == OPEN;
    }

    private Header headerAt(long position) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(read(position, HEADER_BYTES));
        return new Header(bytes.getInt(), bytes.getInt(), bytes.get() != 0);
    }

    private String textAt(long position) throws IOException {
        return new String(read(position + HEADER_BYTES, headerAt(position).textLength()), StandardCharsets.US_ASCII);
    }

    private byte[] read(long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        proofFile.read(position, bytes, count);
        return bytes;
    }
}

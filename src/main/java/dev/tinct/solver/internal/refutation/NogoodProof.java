package dev.tinct.solver.internal.refutation;

import dev.tinct.proof.internal.NogoodWriter;
import dev.tinct.proof.internal.Proof;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The finished file of a {@link NogoodRecorder}. It writes only the nogoods that the empty one needs, and reuses the
 * slot of each after its last use. A pass from the end finds both, and keeps a bit for each nogood and each hint.
 */
public record NogoodProof(AppendOnlyFile proofFile) implements Proof.Nogoods {
    /** A block ends with the length of its records, and the name of the last. */
    static final int TRAILER_BYTES = 2 * Integer.BYTES;

    @SuppressWarnings("ArrayRecordComponent")
    private record Nogood(int[] pairs, int[] distances) {}

    /** The bits tell which hints of the needed nogoods are last uses, from the block's last hint to its first. */
    private record Block(long start, int length, int lastName, BitSet lastUses) {}

    @Override
    public void writeTo(NogoodWriter out) throws IOException {
        BitSet needed = new BitSet();
        Deque<Block> blocks = new ArrayDeque<>();
        for (long end = proofFile.content().length();
                end > 0;
                end = blocks.element().start()) {
            ByteBuffer trailer = read(end - TRAILER_BYTES, TRAILER_BYTES);
            int length = trailer.getInt();
            blocks.push(new Block(end - TRAILER_BYTES - length, length, trailer.getInt(), new BitSet()));
            markNeeded(blocks.element(), needed);
        }
        Slots slots = new Slots();
        for (Block block : blocks) {
            write(block, needed, slots, out);
        }
    }

    /** The checker applies a nogood of one vertex for good, so no hint tells whether it is needed. */
    private void markNeeded(Block block, BitSet needed) throws IOException {
        List<Nogood> nogoods = decode(block);
        int hint = 0;
        for (int i = nogoods.size() - 1, name = block.lastName(); i >= 0; i--, name--) {
            int[] distances = nogoods.get(i).distances();
            if (needed.get(name) || isKeptAnyway(nogoods.get(i))) {
                for (int j = distances.length - 1; j >= 0; j--, hint++) {
                    block.lastUses().set(hint, !needed.get(name - distances[j]));
                    needed.set(name - distances[j]);
                }
            }
        }
        block.lastUses().set(hint); // So that its length gives the number of hints.
    }

    private void write(Block block, BitSet needed, Slots slots, NogoodWriter out) throws IOException {
        List<Nogood> nogoods = decode(block);
        int hint = block.lastUses().length() - 1;
        int name = block.lastName() - nogoods.size();
        for (Nogood nogood : nogoods) {
            if (needed.get(++name) || isKeptAnyway(nogood)) {
                int[] hints = new int[nogood.distances().length];
                for (int j = 0; j < hints.length; j++) {
                    hints[j] = slots.use(
                            name - nogood.distances()[j], block.lastUses().get(--hint));
                }
                slots.fill(name);
                out.nogood(slots.use(name, !needed.get(name)), nogood.pairs(), hints);
            }
        }
    }

    private static boolean isKeptAnyway(Nogood nogood) {
        return nogood.pairs().length <= 2;
    }

    private List<Nogood> decode(Block block) throws IOException {
        ByteBuffer bytes = read(block.start(), block.length());
        List<Nogood> nogoods = new ArrayList<>();
        while (bytes.hasRemaining()) {
            nogoods.add(new Nogood(numbers(bytes, 2 * number(bytes)), numbers(bytes, number(bytes))));
        }
        return nogoods;
    }

    private static int[] numbers(ByteBuffer bytes, int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number(bytes);
        }
        return numbers;
    }

    private static int number(ByteBuffer bytes) {
        int number = 0;
        for (int shift = 0, next = -1; next < 0; shift += 7) {
            next = bytes.get();
            number |= (next & 0x7f) << shift;
        }
        return number;
    }

    private ByteBuffer read(long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        proofFile.read(position, bytes, count);
        return ByteBuffer.wrap(bytes);
    }

    /** Where the checker holds each nogood that is still to be used. */
    private static final class Slots {
        private final Int2IntOpenHashMap byName = new Int2IntOpenHashMap();
        private final IntArrayList free = new IntArrayList();

        void fill(int name) {
            byName.put(name, free.isEmpty() ? byName.size() : free.popInt());
        }

        int use(int name, boolean last) {
            int slot = byName.get(name);
            if (last) {
                free.push(byName.remove(name));
            }
            return slot;
        }
    }
}

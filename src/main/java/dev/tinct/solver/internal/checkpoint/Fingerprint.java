package dev.tinct.solver.internal.checkpoint;

import dev.tinct.control.internal.saving.StateOutput;
import dev.tinct.graph.Graph;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Identifies a graph by its numbered vertices and its edges. Names play no part. */
public record Fingerprint(int vertices, int edges, String sha256) {
    private static final int BLOCK_BYTES = 1 << 12;

    /** Hashes the edges (u, v) with u &lt; v, in ascending order. */
    public static Fingerprint of(Graph graph) {
        MessageDigest digest = StateOutput.newDigest();
        ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int i = 0; i < graph.degree(u); i++) {
                int v = graph.neighbor(u, i);
                if (u < v && !block.putInt(u).putInt(v).hasRemaining()) {
                    digest.update(block.flip());
                    block.clear();
                }
            }
        }
        digest.update(block.flip());
        return new Fingerprint(
                graph.vertexCount(), graph.edgeCount(), HexFormat.of().formatHex(digest.digest()));
    }
}

package dev.tinct.solver.internal.checkpoint;

import dev.tinct.graph.Graph;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Identifies a graph by its numbered vertices and its edges. Names play no part. */
record Fingerprint(int vertices, int edges, String sha256) {
    private static final int BLOCK_BYTES = 1 << 12;

    /** Hashes the edges (u, v) with u &lt; v, in ascending order. */
    static Fingerprint of(Graph graph) {
        MessageDigest digest = newDigest();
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

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform must have SHA-256", e);
        }
    }
}

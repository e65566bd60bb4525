package dev.tinct.solver.internal.refutation;

import dev.tinct.proof.internal.Proof;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The vertices on which a search branched, in a file with two bytes for each. */
public record CaseProof(AppendOnlyFile proofFile) implements Proof.Vertices {
    private static final int BLOCK_BYTES = 1 << 16;

    @Override
    public void writeTo(Proof.VertexSink out) throws IOException {
        byte[] block = new byte[BLOCK_BYTES];
        long length = proofFile.content().length();
        for (long position = 0; position < length; position += BLOCK_BYTES) {
            int count = (int) Math.min(BLOCK_BYTES, length - position);
            proofFile.read(position, block, count);
            for (ByteBuffer vertices = ByteBuffer.wrap(block, 0, count); vertices.hasRemaining(); ) {
                out.accept(vertices.getChar());
            }
        }
    }
}

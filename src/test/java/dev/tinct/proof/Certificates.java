package dev.tinct.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tinct.bound.MycielskiWitness;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.proof.internal.CertificateWriter;
import dev.tinct.proof.internal.Proof;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Writes and checks certificates in memory. */
public final class Certificates {
    private Certificates() {}

    public static String text(Graph graph, Coloring coloring, Proof proof) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CertificateWriter.write(graph, coloring, proof, out);
        return out.toString(UTF_8);
    }

    public static CheckedCertificate check(Graph graph, String text) throws IOException, InvalidCertificateException {
        return CertificateChecker.check(graph, new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    public static CheckedCertificate check(Graph graph, Proof proof) throws IOException, InvalidCertificateException {
        return check(graph, text(graph, null, proof));
    }

    public static Proof proofOf(MycielskiWitness witness) {
        Proof proof = new Proof.Clique(witness.clique());
        for (int i = witness.steps().size() - 1; i >= 0; i--) {
            MycielskiWitness.Step step = witness.steps().get(i);
            proof = new Proof.Mycielski(step.apex(), step.layers(), proof);
        }
        return proof;
    }
}

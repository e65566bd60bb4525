package dev.tinct.solver.internal.checkpoint;

import dev.tinct.control.internal.saving.Envelope;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.proof.internal.Proof;
import dev.tinct.proof.internal.TreeWriter;
import dev.tinct.sat.lookahead.CasePath;
import dev.tinct.solver.internal.checkpoint.CheckpointState.Bounds;
import dev.tinct.solver.internal.checkpoint.CheckpointState.SavedGraph;
import dev.tinct.solver.internal.checkpoint.CheckpointState.Trusted;
import dev.tinct.solver.internal.refutation.AppendOnlyFile;
import dev.tinct.solver.internal.refutation.CaseProof;
import dev.tinct.solver.internal.refutation.CaseRefutation.SavedCases;
import dev.tinct.solver.internal.refutation.NogoodProof;
import dev.tinct.solver.internal.refutation.PricingParts.SavedParts;
import dev.tinct.solver.internal.refutation.Refutation.SavedProof;
import dev.tinct.solver.internal.refutation.Refutation.SavedTree;
import dev.tinct.solver.internal.refutation.TreeProof;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Encodes a state in the oldest format of docs/checkpoints.md that can hold it. {@link StateReader} mirrors it. */
final class StateWriter {
    /** The first format that holds the unfinished work of lookahead and of the pricer. */
    static final int WITH_CASES_AND_PRICING = 3;

    private final FastByteArrayOutputStream body = new FastByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(body);
    private final Set<AppendOnlyFile> proofFiles = new LinkedHashSet<>();
    private int format = 1;

    /** The bytes of a state file, and the proof files to which they refer. */
    @SuppressWarnings("ArrayRecordComponent")
    record Encoded(byte[] bytes, Set<AppendOnlyFile> proofFiles) {}

    private interface Element<T> {
        void write(T value) throws IOException;
    }

    private StateWriter() {}

    static Encoded encode(CheckpointState state) throws IOException {
        StateWriter writer = new StateWriter();
        if (state.graphs().stream()
                .anyMatch(graph -> !graph.cases().isEmpty() || !graph.pricings().isEmpty())) {
            writer.format = WITH_CASES_AND_PRICING;
        }
        writer.out.writeInt(state.runs());
        writer.list(state.graphs(), writer::graph);
        byte[] body = Arrays.copyOf(writer.body.array, writer.body.length);
        return new Encoded(Envelope.PLAIN.seal(body, writer.format), writer.proofFiles);
    }

    private void graph(SavedGraph graph) throws IOException {
        out.writeInt(graph.fingerprint().vertices());
        out.writeInt(graph.fingerprint().edges());
        text(graph.fingerprint().sha256());
        out.writeInt(graph.presolveGoal());
        bounds(graph.bounds());
        list(graph.columns(), column -> ints(column.rows()));
        list(graph.trees(), this::tree);
        if (format >= WITH_CASES_AND_PRICING) {
            list(graph.cases(), this::cases);
            list(graph.pricings(), this::pricing);
        }
    }

    private void bounds(Bounds bounds) throws IOException {
        ints(bounds.coloring().toArray());
        ints(bounds.clique());
        proof(Objects.requireNonNull(bounds.certified().proof()));
        text(bounds.certified().source());
        optional(bounds.trusted(), this::trusted);
    }

    private void trusted(Trusted trusted) throws IOException {
        out.writeInt(trusted.bound().value());
        text(trusted.bound().source());
        out.writeBoolean(trusted.bound().floatingPoint());
        out.writeBoolean(trusted.proofWanted());
    }

    private void tree(SavedTree tree) throws IOException {
        out.writeInt(tree.cutoff());
        out.writeBoolean(tree.proofWanted());
        list(tree.open(), node -> list(node, this::decision));
        optional(tree.proof(), this::proofInFile);
    }

    private void decision(PairDecision decision) throws IOException {
        out.writeInt(decision.first());
        out.writeInt(decision.second());
        out.writeBoolean(decision.together());
    }

    private void cases(SavedCases cases) throws IOException {
        out.writeInt(cases.colors());
        ints(cases.clique());
        out.writeBoolean(cases.proofWanted());
        optional(cases.next(), this::path);
        optional(cases.proof(), proof -> fileReference(proof.proofFile(), proof.prefix()));
    }

    private void path(CasePath path) throws IOException {
        ints(path.vertices());
        ints(path.colors());
        out.writeLong(path.work());
    }

    private void pricing(SavedParts parts) throws IOException {
        out.writeLong(parts.limit());
        out.writeLong(parts.aim());
        ints(parts.order());
        for (int part = 0; part < parts.order().length; part++) {
            out.writeLong(parts.weights()[part]);
            out.writeBoolean(parts.done()[part]);
        }
    }

    private void proof(Proof proof) throws IOException {
        format = Math.max(format, proof.format());
        if (proof instanceof Proof.Clique clique) {
            text("clique");
            ints(clique.vertices());
        } else if (proof instanceof Proof.OddCycle cycle) {
            text("odd-cycle");
            ints(cycle.vertices());
        } else if (proof instanceof Proof.Subgraph subgraph) {
            text("subgraph");
            part(subgraph);
        } else if (proof instanceof Proof.Join join) {
            text("join");
            list(join.parts(), this::part);
        } else if (proof instanceof Proof.Mycielski step) {
            text("mycielski");
            out.writeInt(step.apex());
            list(List.of(step.layers()), this::ints);
            proof(step.inner());
        } else if (proof instanceof Proof.Search search) {
            text("search");
            out.writeInt(search.colors());
            ints(search.first());
        } else if (proof instanceof Proof.Learned learned) {
            learned(learned);
        } else if (proof instanceof Proof.Cases cases) {
            text("cases");
            out.writeInt(cases.colors());
            wholeFile(((CaseProof) cases.vertices()).proofFile());
        } else {
            treeProof((Proof.Tree) proof);
        }
    }

    private void part(Proof.Subgraph part) throws IOException {
        ints(part.vertices());
        proof(part.inner());
    }

    private void learned(Proof.Learned learned) throws IOException {
        text("learned");
        out.writeInt(learned.colors());
        ints(learned.leaders());
        list(List.of(learned.cliques()), this::ints);
        wholeFile(((NogoodProof) learned.nogoods()).proofFile());
    }

    private void wholeFile(AppendOnlyFile proofFile) throws IOException {
        fileReference(proofFile, proofFile.content());
    }

    private void treeProof(Proof.Tree tree) throws IOException {
        if (tree.steps() instanceof TreeProof steps && steps.proofFile().path() != null) {
            text("spooled-tree");
            out.writeInt(tree.colors());
            proofInFile(new SavedProof(steps, steps.proofFile().content()));
        } else {
            StringWriter steps = new StringWriter();
            tree.steps().writeTo(new TreeWriter(steps));
            text("tree");
            out.writeInt(tree.colors());
            text(steps.toString());
        }
    }

    private void proofInFile(SavedProof proof) throws IOException {
        fileReference(proof.steps().proofFile(), proof.prefix());
    }

    private void fileReference(AppendOnlyFile proofFile, AppendOnlyFile.Prefix prefix) throws IOException {
        proofFiles.add(proofFile);
        text(Objects.requireNonNull(proofFile.path()).getFileName().toString());
        out.writeLong(prefix.length());
        out.writeInt(prefix.checksum());
    }

    private <T> void list(List<T> values, Element<T> element) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            element.write(value);
        }
    }

    private <T> void optional(@Nullable T value, Element<T> element) throws IOException {
        out.writeBoolean(value != null);
        if (value != null) {
            element.write(value);
        }
    }

    private void ints(int[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (1 + values.length));
        bytes.asIntBuffer().put(values.length).put(values);
        out.write(bytes.array());
    }

    private void text(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}

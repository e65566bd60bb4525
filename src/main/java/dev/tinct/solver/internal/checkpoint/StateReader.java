package dev.tinct.solver.internal.checkpoint;

import dev.tinct.control.internal.saving.Envelope;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.graph.Coloring;
import dev.tinct.proof.internal.Proof;
import dev.tinct.sat.lookahead.CasePath;
import dev.tinct.solver.internal.checkpoint.CheckpointState.Bounds;
import dev.tinct.solver.internal.checkpoint.CheckpointState.SavedGraph;
import dev.tinct.solver.internal.checkpoint.CheckpointState.Trusted;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.refutation.AppendOnlyFile;
import dev.tinct.solver.internal.refutation.CaseProof;
import dev.tinct.solver.internal.refutation.CaseRefutation.ClosedCases;
import dev.tinct.solver.internal.refutation.CaseRefutation.SavedCases;
import dev.tinct.solver.internal.refutation.NogoodProof;
import dev.tinct.solver.internal.refutation.PricingParts.SavedParts;
import dev.tinct.solver.internal.refutation.Refutation.SavedProof;
import dev.tinct.solver.internal.refutation.Refutation.SavedTree;
import dev.tinct.solver.internal.refutation.TreeProof;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes what {@link StateWriter} wrote, and reopens the proofs to which it refers. It changes no file. */
final class StateReader {
    private final int format;
    private final DataInputStream in;
    private final CheckpointFolder folder;
    private final Consumer<String> warnings;

    /** By file name: a core's proof is also a part of the input's. */
    private final Map<String, TreeProof> proofs = new HashMap<>();

    private final Map<String, AppendOnlyFile> wholeFiles = new HashMap<>();

    private interface Element<T> {
        T read() throws IOException;
    }

    private StateReader(Envelope.Opened state, CheckpointFolder folder, Consumer<String> warnings) {
        format = state.format();
        in = state.body();
        this.folder = folder;
        this.warnings = warnings;
    }

    /**
     * Decodes the bytes of a state file.
     *
     * @throws IOException if the checkpoint is damaged
     */
    static CheckpointState decode(byte[] file, CheckpointFolder folder, Consumer<String> warnings) throws IOException {
        StateReader reader = new StateReader(Envelope.PLAIN.open(file), folder, warnings);
        try {
            CheckpointState state = new CheckpointState(reader.in.readInt(), reader.list(reader::graph));
            require(!state.graphs().isEmpty() && reader.in.available() == 0, "has the wrong length");
            return state;
        } catch (IOException e) {
            reader.proofs.values().forEach(TreeProof::discard);
            reader.wholeFiles.values().forEach(AppendOnlyFile::close);
            throw e;
        }
    }

    private SavedGraph graph() throws IOException {
        return new SavedGraph(
                new Fingerprint(in.readInt(), in.readInt(), text()),
                in.readInt(),
                bounds(),
                list(() -> Column.of(1, ints())),
                list(this::tree),
                format < StateWriter.WITH_CASES_AND_PRICING ? List.of() : list(this::cases),
                format < StateWriter.WITH_CASES_AND_PRICING ? List.of() : list(this::pricing));
    }

    private Bounds bounds() throws IOException {
        return new Bounds(Coloring.of(ints()), ints(), LowerBound.proved(proof(), text()), optional(this::trusted));
    }

    private Trusted trusted() throws IOException {
        return new Trusted(new LowerBound(in.readInt(), text(), in.readBoolean(), null), in.readBoolean());
    }

    private SavedTree tree() throws IOException {
        SavedTree tree = new SavedTree(
                in.readInt(), in.readBoolean(), list(() -> list(this::decision)), optional(this::proofInFile));
        SavedProof proof = tree.proof();
        require(proof == null || proof.steps().lacksOnly(tree.open()), "has open nodes that do not fit their proof");
        return tree;
    }

    private PairDecision decision() throws IOException {
        return new PairDecision(in.readInt(), in.readInt(), in.readBoolean());
    }

    private SavedCases cases() throws IOException {
        return new SavedCases(
                in.readInt(), ints(), in.readBoolean(), optional(this::path), optional(this::closedCases));
    }

    private CasePath path() throws IOException {
        CasePath path = new CasePath(ints(), ints(), in.readLong());
        require(path.vertices().length == path.colors().length, "has a case that lacks a color");
        return path;
    }

    private ClosedCases closedCases() throws IOException {
        AppendOnlyFile file = wholeFile();
        return new ClosedCases(file, file.content());
    }

    private SavedParts pricing() throws IOException {
        long limit = in.readLong();
        require(limit > 0, "has a pricing proof without a limit");
        long aim = in.readLong();
        int[] order = ints();
        SavedParts parts = new SavedParts(limit, aim, order, new long[order.length], new boolean[order.length]);
        for (int part = 0; part < order.length; part++) {
            parts.weights()[part] = in.readLong();
            parts.done()[part] = in.readBoolean();
        }
        return parts;
    }

    private Proof proof() throws IOException {
        return switch (text()) {
            case "clique" -> new Proof.Clique(ints());
            case "odd-cycle" -> new Proof.OddCycle(ints());
            case "subgraph" -> part();
            case "join" -> new Proof.Join(list(this::part));
            case "mycielski" -> new Proof.Mycielski(in.readInt(), intLists(), proof());
            case "search" -> new Proof.Search(in.readInt(), ints());
            case "tree" -> new Proof.Tree(in.readInt(), inlineSteps());
            case "spooled-tree" -> new Proof.Tree(in.readInt(), stepsInFile());
            case "learned" -> new Proof.Learned(in.readInt(), ints(), intLists(), new NogoodProof(wholeFile()));
            case "cases" -> new Proof.Cases(in.readInt(), new CaseProof(wholeFile()));
            default -> throw new IOException(CheckpointFolder.STATE + " holds an unknown kind of proof");
        };
    }

    private Proof.Subgraph part() throws IOException {
        return new Proof.Subgraph(ints(), proof());
    }

    private Proof.Steps inlineSteps() throws IOException {
        String steps = text();
        return out -> out.copy(new StringReader(steps));
    }

    private Proof.Steps stepsInFile() throws IOException {
        TreeProof steps = proofInFile().steps();
        require(steps.isComplete(), "has a bound whose tree is not finished");
        return steps;
    }

    private AppendOnlyFile wholeFile() throws IOException {
        String name = text();
        AppendOnlyFile.Prefix prefix = prefix();
        AppendOnlyFile file = wholeFiles.get(name);
        if (file == null) {
            file = folder.reopenProofFile(name, prefix);
            wholeFiles.put(name, file);
        }
        return file;
    }

    private AppendOnlyFile.Prefix prefix() throws IOException {
        return new AppendOnlyFile.Prefix(in.readLong(), in.readInt());
    }

    private SavedProof proofInFile() throws IOException {
        String name = text();
        AppendOnlyFile.Prefix prefix = prefix();
        TreeProof proof = proofs.get(name);
        if (proof == null) {
            proof = TreeProof.replay(folder.reopenProofFile(name, prefix), warnings);
            proofs.put(name, proof);
        }
        return new SavedProof(proof, prefix);
    }

    private <T> List<T> list(Element<T> element) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            values.add(element.read());
        }
        return values;
    }

    private <T> @Nullable T optional(Element<T> element) throws IOException {
        return in.readBoolean() ? element.read() : null;
    }

    private int[] ints() throws IOException {
        int[] values = new int[count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readInt();
        }
        return values;
    }

    private int[][] intLists() throws IOException {
        return list(this::ints).toArray(int[][]::new);
    }

    private String text() throws IOException {
        return new String(in.readNBytes(count()), StandardCharsets.UTF_8);
    }

    private int count() throws IOException {
        int count = in.readInt();
        require(count >= 0 && count <= in.available(), "has a list that is longer than the file");
        return count;
    }

    private static void require(boolean condition, String otherwise) throws IOException {
        if (!condition) {
            throw new IOException(CheckpointFolder.STATE + " " + otherwise);
        }
    }
}

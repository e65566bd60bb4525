package dev.tinct.solver.internal.variant;

import dev.tinct.control.internal.saving.Envelope;
import dev.tinct.control.internal.saving.FolderRefusal;
import dev.tinct.control.internal.saving.StateFolder;
import dev.tinct.control.internal.saving.StateInput;
import dev.tinct.control.internal.saving.StateOutput;
import dev.tinct.engine.BranchAndPrice;
import dev.tinct.engine.EngineCheckpointException;
import dev.tinct.engine.Result;
import dev.tinct.graph.ColorSets;
import dev.tinct.solver.internal.checkpoint.Checkpoint;
import dev.tinct.solver.internal.checkpoint.Fingerprint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The checkpoint of a variant that does not reduce to a plain graph. Its state file holds the best solution and the
 * bound. Each problem that the engine solves has its own checkpoint in a subfolder.
 */
final class VariantCheckpoint implements AutoCloseable {
    private static final String SOURCE = "checkpoint";

    /** The key of the question that sets no number of colors. */
    private static final long NO_LIMIT = Long.MAX_VALUE;

    private final Path path;
    private final StateFolder folder;
    private final VariantTerms terms;
    private final String fingerprint;

    /** The answers by the limit on colors, since an answer for one limit need not hold for another. */
    private final Map<Long, Answer> answers = new TreeMap<>();

    private long earlierRuns;

    private record Answer(long limit, Optional<ColorSets> best, long bound, String provedBy, boolean refuted) {}

    VariantCheckpoint(Path path, VariantTerms terms) {
        this.path = path;
        this.terms = terms;
        folder = new StateFolder(path, Envelope.VARIANT);
        fingerprint = fingerprint(terms);
    }

    /**
     * Gives a run's incumbent what was saved, and begins to save it.
     *
     * @throws CheckpointException if the folder cannot be used
     */
    void resume(VariantRun run) {
        long limit = run.limit().isPresent() ? run.limit().getAsInt() : NO_LIMIT;
        VariantIncumbent incumbent = run.incumbent();
        try {
            folder.open(this::read).orElse(List.of()).forEach(answer -> answers.put(answer.limit(), answer));
            Optional.ofNullable(answers.get(limit)).ifPresent(answer -> restore(answer, incumbent));
            folder.keepSaving(
                    () -> incumbent.upperBound() - incumbent.lowerBound(),
                    out -> write(answer(limit, incumbent), out),
                    run.wholeBudget(),
                    run::warn);
        } catch (FolderRefusal e) {
            throw Checkpoint.refused(path, e);
        }
    }

    long earlierRuns() {
        return earlierRuns;
    }

    /**
     * Solves a problem on the engine, resuming its checkpoint.
     *
     * @param question numbers that identify the problem among those of this variant
     */
    Result solve(BranchAndPrice.Builder engine, int[] question, Function<BranchAndPrice, Result> search) {
        StateOutput numbers = new StateOutput();
        numbers.numbers(question);
        String hash = numbers.sha256();
        Path inner = path.resolve("tinct.engine-" + hash.substring(0, 16));
        try {
            return search.apply(engine.checkpoint(inner, fingerprint + hash).build());
        } catch (EngineCheckpointException e) {
            throw Checkpoint.refused(inner, (FolderRefusal) Objects.requireNonNull(e.getCause()));
        }
    }

    private static void restore(Answer answer, VariantIncumbent incumbent) {
        answer.best().ifPresent(colors -> incumbent.offer(colors, SOURCE));
        incumbent.raise(answer.bound(), answer.provedBy());
        if (answer.refuted()) {
            incumbent.refute(answer.provedBy());
        }
    }

    private static Answer answer(long limit, VariantIncumbent incumbent) {
        synchronized (incumbent) {
            return new Answer(
                    limit, incumbent.best(), incumbent.lowerBound(), incumbent.provedBy(), incumbent.isRefuted());
        }
    }

    private void write(Answer latest, StateOutput out) throws IOException {
        answers.put(latest.limit(), latest);
        out.text(fingerprint);
        out.number(earlierRuns + 1);
        out.list(answers.values(), answer -> {
            out.number(answer.limit());
            out.writeBoolean(answer.best().isPresent());
            answer.best().ifPresent(colors -> writeColors(colors, out));
            out.number(answer.bound());
            out.text(answer.provedBy());
            out.writeBoolean(answer.refuted());
        });
    }

    private List<Answer> read(StateInput in) throws IOException {
        if (!in.text().equals(fingerprint)) {
            throw FolderRefusal.otherProblem("with another graph, or other weights, lists or rules");
        }
        earlierRuns = in.number();
        return in.list(() -> new Answer(
                in.number(),
                in.readBoolean() ? Optional.of(readColors(in)) : Optional.empty(),
                in.number(),
                in.text(),
                in.readBoolean()));
    }

    private static void writeColors(ColorSets colors, StateOutput out) {
        for (int v = 0; v < colors.vertexCount(); v++) {
            out.numbers(colors.runs(v));
        }
    }

    private ColorSets readColors(StateInput in) throws IOException {
        int[][] runs = new int[terms.graph().vertexCount()][];
        for (int v = 0; v < runs.length; v++) {
            runs[v] = in.numbers();
        }
        return ColorSets.ofRuns(runs.length, v -> runs[v]);
    }

    private static String fingerprint(VariantTerms terms) {
        StateOutput out = new StateOutput();
        try {
            out.text(Fingerprint.of(terms.graph()).sha256());
            out.text(terms.kind().name());
            out.number(terms.graph().vertexCount());
            Arrays.stream(terms.numbers()).forEach(out::number);
            out.list(Stream.ofNullable(terms.lists()).toList(), lists -> writeColors(lists, out));
            out.list(Stream.ofNullable(terms.capacity()).toList(), loads -> {
                Arrays.stream(loads.weights()).forEach(out::number);
                out.number(loads.max());
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.sha256();
    }

    @Override
    public void close() {
        folder.close();
    }
}

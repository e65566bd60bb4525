package dev.tinct.solver.internal.checkpoint;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.saving.FolderLock;
import dev.tinct.control.internal.saving.FolderRefusal;
import dev.tinct.control.internal.saving.SaveLoop;
import dev.tinct.control.internal.saving.StateFile;
import dev.tinct.solver.CheckpointException;
import dev.tinct.solver.CheckpointException.Reason;
import dev.tinct.solver.internal.task.ColoringTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One run's use of a checkpoint folder: it resumes from what is there, and keeps it up to date until it is closed. */
public final class Checkpoint implements Checkpointer {
    private final FolderLock lock;
    private final ColoringTask input;
    private final boolean certify;
    private final SearchRecord searched;
    private final GraphRecord inputRecord;
    private final SaveLoop saver;
    private final CheckpointFolder folder;

    private Checkpoint(CheckpointFolder folder, FolderLock lock, ColoringTask input, boolean certify, Budget budget)
            throws IOException {
        this.folder = folder;
        this.lock = lock;
        this.input = input;
        this.certify = certify;
        Fingerprint fingerprint = Fingerprint.of(input.graph());
        searched = new SearchRecord(load(folder, input, fingerprint), folder, certify);
        inputRecord = searched.enter(input, fingerprint);
        inputRecord.restore(input, certify);
        saver = new SaveLoop(searched::standing, this::snapshot, budget, input.journal()::warn);
        // The sweep must not meet a save, so it follows one of its own.
        snapshot().run();
        folder.sweep();
        saver.start();
    }

    private SaveLoop.Commit snapshot() throws IOException {
        StateWriter.Encoded state = StateWriter.encode(searched.snapshot());
        return () -> folder.commit(state);
    }

    /**
     * Locks a folder, which is made if need be, and gives the incumbent of the input what was saved there.
     *
     * @throws CheckpointException if the folder cannot be used
     */
    public static Checkpoint open(Path folder, ColoringTask input, boolean certify, Budget budget) {
        FolderLock lock = new FolderLock();
        Checkpoint opened = null;
        try {
            lock.acquire(folder);
            opened = new Checkpoint(new CheckpointFolder(folder), lock, input, certify, budget);
            return opened;
        } catch (IOException e) {
            throw refused(folder, FolderRefusal.inaccessible(e));
        } catch (FolderRefusal e) {
            throw refused(folder, e);
        } finally {
            if (opened == null) {
                lock.release();
            }
        }
    }

    private static CheckpointState load(CheckpointFolder folder, ColoringTask input, Fingerprint expected)
            throws IOException {
        Optional<byte[]> file = StateFile.read(folder.path());
        if (file.isEmpty()) {
            // The first state is saved before any proof is begun.
            List<Path> proofs = folder.proofFiles();
            if (!proofs.isEmpty()) {
                throw FolderRefusal.damaged(new IOException(CheckpointFolder.STATE + " is missing beside its proof "
                        + proofs.get(0).getFileName()));
            }
            return new CheckpointState(0, List.of());
        }
        CheckpointState state;
        try {
            state = StateReader.decode(file.get(), folder, input.journal()::warn);
        } catch (IOException e) {
            throw FolderRefusal.damaged(e);
        }
        Fingerprint found = state.graphs().get(0).fingerprint();
        if (!found.equals(expected)) {
            String problem = "the checkpoint is of another graph, " + contrast(found, expected)
                    + "; give each graph a folder of its own";
            throw new CheckpointException(Reason.OTHER_GRAPH, folder.path(), problem, null);
        }
        return state;
    }

    /** Turns the refusal of a folder into the solver's public exception. */
    public static CheckpointException refused(Path folder, FolderRefusal refusal) {
        Reason reason = refusal.kind() == FolderRefusal.Kind.OTHER_PROBLEM
                ? Reason.OTHER_GRAPH
                : Reason.valueOf(refusal.kind().name());
        return new CheckpointException(reason, folder, refusal.problem(), refusal.getCause());
    }

    private static String contrast(Fingerprint found, Fingerprint expected) {
        return found.vertices() == expected.vertices() && found.edges() == expected.edges()
                ? "of the same size but with other edges or another order of vertices"
                : "with " + found.vertices() + " vertices and " + found.edges() + " edges";
    }

    @Override
    public void follow(ColoringTask task, Runnable search) {
        if (searched.isIn(task)) {
            search.run();
            return;
        }
        GraphRecord known = searched.enter(task, Fingerprint.of(task.graph()));
        try {
            known.restore(task, certify);
            search.run();
        } finally {
            searched.leave();
        }
    }

    @Override
    public int presolveGoal(ColoringTask task) {
        return searched.isIn(task) ? searched.presolveGoal() : task.incumbent().goal();
    }

    @Override
    public int earlierRuns() {
        return searched.earlierRuns();
    }

    /** A bound that was held back to be proved again still holds, so the result gets it after the last save. */
    @Override
    public void close() {
        try {
            saver.finish();
            folder.sweep();
            searched.close();
        } finally {
            lock.release();
        }
        inputRecord.restoreTrusted(input);
    }
}

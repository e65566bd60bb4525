package dev.tinct.solver;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.internal.output.AtomicFiles;
import dev.tinct.proof.internal.CertificateWriter;
import dev.tinct.proof.internal.Proof;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.task.ColoringTask;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;

/** The best coloring that a solve found, and the lower bound that it proved. Both hold however early it stopped. */
public final class ColoringResult {
    final Graph graph;
    final LowerBound bound;
    private final Coloring coloring;
    private final LowerBound certified;
    private final Statistics statistics;

    ColoringResult(ColoringTask task) {
        graph = task.graph();
        coloring = task.incumbent().coloring();
        certified = task.incumbent().certified();
        bound = task.incumbent().bound();
        statistics = new Statistics(task.journal());
    }

    /** Tells whether the coloring is proved to have the fewest colors possible. */
    public boolean isOptimal() {
        return lowerBound() == upperBound();
    }

    /** Returns the best coloring, which was checked against the input graph. */
    public Coloring coloring() {
        return coloring;
    }

    /** Returns a number of colors that every coloring needs. */
    public int lowerBound() {
        return bound.value();
    }

    /** Returns the number of colors of the best coloring. */
    public int upperBound() {
        return coloring.colorCount();
    }

    /** Returns what proved the lower bound, such as {@code clique}, {@code sat} or {@code branch-and-price}. */
    public String provedBy() {
        return bound.source();
    }

    /** Tells whether the lower bound rests on floating-point arithmetic, as those of {@link Backend#SCIP} do. */
    public boolean restsOnFloatingPoint() {
        return bound.floatingPoint();
    }

    /**
     * Returns the lower bound that a certificate proves. What {@link #lowerBound} adds to it is trusted: it rests on
     * the word of CP-SAT or SCIP, or of a search whose proof was not kept because
     * {@link ColoringSolver.Builder#certify} was off.
     */
    public int certifiedBound() {
        return certified.value();
    }

    /**
     * Writes the coloring and the proof of the lower bound, for a checker to confirm. The file is replaced atomically,
     * and compressed if its name ends in {@code .gz}.
     *
     * @throws IOException if the file cannot be written
     */
    public void writeCertificate(Path file) throws IOException {
        Proof checkable = Objects.requireNonNull(certified.proof());
        Proof proof =
                certifiedBound() == lowerBound() ? checkable : new Proof.Trusted(lowerBound(), provedBy(), checkable);
        AtomicFiles.write(file, out -> {
            try (OutputStream stream = file.toString().endsWith(".gz") ? new GZIPOutputStream(out) : out) {
                CertificateWriter.write(graph, coloring, proof, stream);
            }
        });
    }

    /** Returns the counts, times and history of the solve. */
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return isOptimal()
                ? "optimal with " + upperBound() + " colors, proved by " + provedBy()
                : "between " + lowerBound() + " and " + upperBound() + " colors";
    }
}

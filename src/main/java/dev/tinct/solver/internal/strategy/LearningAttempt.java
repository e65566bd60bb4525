package dev.tinct.solver.internal.strategy;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.proof.internal.Proof;
import dev.tinct.proof.internal.ProofLimits;
import dev.tinct.sat.Verdict;
import dev.tinct.sat.coloring.ColoringQuestion;
import dev.tinct.sat.coloring.NogoodSearch;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.refutation.NogoodRecorder;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Clause learning on one question, with its proof if that is wanted. Closing it frees a proof that is unfinished. */
final class LearningAttempt implements AutoCloseable {
    private final ColoringQuestion question;
    private final @Nullable NogoodRecorder recorder;
    private final NogoodSearch search;

    /**
     * The question is about the task's graph or a subgraph. Either way, the proof is kept where the task keeps its own.
     */
    LearningAttempt(ColoringQuestion question, ColoringTask task, Settings settings) {
        this.question = question;
        recorder = settings.certify() ? new NogoodRecorder(task.trees().newProofFile(), task.journal()::warn) : null;
        search = new NogoodSearch(question, settings.seed(), recorder);
    }

    /** Tells whether both the search and its check have room. */
    static boolean fits(Graph graph, int colors) {
        return NogoodSearch.fits(graph, colors) && colors <= ProofLimits.maxColors(graph.vertexCount());
    }

    /** Searches on until the budget ends, or there is an answer for the incumbent of the question's graph. */
    void advance(Incumbent incumbent, Budget budget) {
        Verdict verdict = search.solve(budget);
        if (verdict == Verdict.SATISFIABLE) {
            incumbent.offer(search.coloring(), SatStrategy.NAME);
        } else if (verdict == Verdict.UNSATISFIABLE) {
            incumbent.raise(bound());
        }
    }

    private LowerBound bound() {
        return Optional.ofNullable(recorder)
                .flatMap(NogoodRecorder::proof)
                .map(nogoods -> new Proof.Learned(question.colors(), question.leaders(), question.cliques(), nogoods))
                .map(proof -> LowerBound.proved(proof, SatStrategy.NAME))
                .orElse(LowerBound.trusted(question.colors() + 1, SatStrategy.NAME));
    }

    @Override
    public void close() {
        if (recorder != null) {
            recorder.close();
        }
    }
}

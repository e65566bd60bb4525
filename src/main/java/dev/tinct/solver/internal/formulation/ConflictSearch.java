package dev.tinct.solver.internal.formulation;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring.Conflict;
import dev.tinct.model.ConflictProblem;
import dev.tinct.model.RelaxedModel;
import dev.tinct.model.linear.LinearSolver.Aim;
import dev.tinct.model.linear.LinearSolver.Status;
import dev.tinct.model.linear.ModelSize;
import dev.tinct.solver.Backend;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lightest conflicts with k colors. Simulated annealing and the relaxed model take turns of growing length,
 * and the model starts from the best assignment so far.
 */
public final class ConflictSearch {
    /** The source of what the model finds and proves. */
    public static final String MODEL = "relaxed";

    private static final String ANNEALING = "annealing";

    /**
     * The work of the first annealing, and its cap for each pair of vertex and color. More gives the model a better
     * start, and delays it.
     */
    private static final long FIRST_WORK = 200 * Budget.WORK_PER_MILLISECOND;

    private static final long FIRST_WORK_PER_CHOICE = 100_000;

    /** How much longer each turn is than the last. More repeats less of the model's work, and is less fair. */
    private static final int GROWTH = 3;

    /** The model's least work in a turn, and the work for each of its rows without which a turn is of no use. */
    private static final long LEAST_MODEL_WORK = 200 * Budget.WORK_PER_MILLISECOND;

    private static final long WORK_PER_ROW = 20_000;

    /** Where the model does not fit, nothing can be proved, and the turns end at this much work. */
    private static final long LAST_WORK_ALONE = 20_000 * Budget.WORK_PER_MILLISECOND;

    /** Above this, SCIP's tolerances would let a class be overfull. */
    private static final long MOST_SCIP_CAPACITY = 100_000;

    private final ConflictProblem problem;
    private final Journal journal;
    private final Settings settings;
    private final ModelRunner runner;
    private final BiConsumer<int[], String> assignments;
    private final Runnable refutation;
    private long work;
    private int @Nullable [] best;
    private long weight = Long.MAX_VALUE;
    private int conflictCount;
    private long lowerBound;

    /**
     * Prepares a search.
     *
     * @param assignments hears of each assignment that is no worse than those before, with its source
     * @param refutation hears that the model has proved that the colors do not suffice
     */
    public ConflictSearch(
            ConflictProblem problem,
            Journal journal,
            Settings settings,
            BiConsumer<int[], String> assignments,
            Runnable refutation) {
        this.problem = problem;
        this.journal = journal;
        this.settings = settings;
        this.assignments = assignments;
        this.refutation = refutation;
        runner = new ModelRunner(journal, settings);
        long choices = (long) problem.graph().vertexCount() * problem.colors();
        work = Math.min(FIRST_WORK / FIRST_WORK_PER_CHOICE, choices + 1) * FIRST_WORK_PER_CHOICE;
    }

    /** Keeps an assignment if it is no worse than the best, after checking it. */
    public synchronized void offer(int[] assignment, String source) {
        if (!problem.admits(assignment)) {
            throw new IllegalStateException(source + " gave an assignment that breaks a list or the capacity");
        }
        List<Conflict> conflicts = problem.conflicts(assignment);
        long offered = problem.weight(conflicts);
        if (offered < weight || (offered == weight && conflicts.size() <= conflictCount)) {
            best = assignment;
            weight = offered;
            conflictCount = conflicts.size();
            assignments.accept(assignment, source);
        }
    }

    /** Anneals once, for longer than the last time. However little time there is, it tries a greedy assignment. */
    public void anneal(Budget budget) {
        int[] none = new int[problem.graph().vertexCount()];
        Arrays.fill(none, -1);
        ConflictAnnealer annealer = new ConflictAnnealer(problem, best().orElse(none), settings.seed() + work);
        journal.time(ANNEALING, () -> annealer.cool(work, budget)).ifPresent(found -> offer(found, ANNEALING));
        work = Math.min(work, Long.MAX_VALUE >> 16) * GROWTH;
    }

    /**
     * Searches until the best is proved or the budget ends.
     *
     * @param ordered vertices of which the i-th is to take one of the first i colors; none if there are lists
     */
    public void run(int[] ordered, Budget budget) {
        ModelSize size = RelaxedModel.size(problem);
        boolean modeled = !isSettled() && !budget.isExhausted() && hasModel(size);
        while (!isSettled() && !budget.isExhausted() && (modeled || work < LAST_WORK_ALONE)) {
            long share = Math.max(work, LEAST_MODEL_WORK) * settings.threads();
            if (modeled && size.rows() <= share / WORK_PER_ROW) {
                solveModel(ordered, budget.withWorkLimit(share));
            }
            if (!isSettled() && !budget.isExhausted()) {
                anneal(budget);
            }
        }
        if (weight == 0 && conflictCount > 0) {
            // Conflicts that weigh nothing leave open whether the colors suffice.
            ConflictSearch counting =
                    new ConflictSearch(problem.counting(), journal, settings, this::offer, refutation);
            counting.offer(best().orElseThrow(), ANNEALING);
            counting.run(ordered, budget);
        }
    }

    private boolean hasModel(ModelSize size) {
        long most = settings.backend() == Backend.SCIP ? MOST_SCIP_CAPACITY : Integer.MAX_VALUE;
        if (problem.capacity() > most) {
            journal.warn("the relaxed model takes no capacity above " + most + " on " + settings.backend()
                    + ", so it is left out");
            return false;
        }
        return runner.admits(size);
    }

    private void solveModel(int[] ordered, Budget budget) {
        RelaxedModel model = new RelaxedModel(problem);
        model.orderColors(ordered);
        best().ifPresent(assignment -> model.startFrom(assignment, ordered));
        Status status = runner.solve(
                model.linear(), Aim.OPTIMUM, found -> offer(model.colors(found), MODEL), this::raise, budget);
        if (status != Status.STOPPED) {
            raise(status == Status.SOLVED ? weight() : Long.MAX_VALUE);
        }
    }

    private synchronized void raise(long bound) {
        if (bound > weight) {
            throw new IllegalStateException("the relaxed model proved " + bound + ", but conflicts weigh " + weight);
        }
        lowerBound = Math.max(lowerBound, bound);
        if (bound > 0) {
            refutation.run();
        }
    }

    /** Tells whether the best assignment is proved to be so, or it is proved that there is none. */
    public synchronized boolean isSettled() {
        return lowerBound == weight;
    }

    public synchronized Optional<int[]> best() {
        return Optional.ofNullable(best);
    }

    private synchronized long weight() {
        return weight;
    }
}

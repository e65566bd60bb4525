package dev.tinct.solver.internal.checkpoint;

import dev.tinct.engine.Column;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.internal.checkpoint.CheckpointState.Bounds;
import dev.tinct.solver.internal.checkpoint.CheckpointState.SavedGraph;
import dev.tinct.solver.internal.checkpoint.CheckpointState.Trusted;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.refutation.AppendOnlyFile;
import dev.tinct.solver.internal.refutation.CaseRefutation;
import dev.tinct.solver.internal.refutation.CaseRefutation.SavedCases;
import dev.tinct.solver.internal.refutation.PricingParts;
import dev.tinct.solver.internal.refutation.PricingParts.SavedParts;
import dev.tinct.solver.internal.refutation.Refutation;
import dev.tinct.solver.internal.refutation.Refutation.SavedTree;
import dev.tinct.solver.internal.refutation.TreeProof;
import dev.tinct.solver.internal.refutation.TreeStore;
import dev.tinct.solver.internal.task.ColoringTask;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that a checkpoint knows of one graph, from earlier runs and from this one. Thread-safe. */
final class GraphRecord implements TreeStore {
    private static final String SOURCE = "checkpoint";

    private static final String PROVING_AGAIN =
            "the checkpoint was saved by a run that kept no proof, so its lower bound is being proved again";

    private final Fingerprint fingerprint;
    private final Supplier<AppendOnlyFile> proofFiles;
    private final Map<Integer, Refutation> treesByCutoff = new ConcurrentSkipListMap<>();
    private final Map<Integer, CaseRefutation> casesByColors = new ConcurrentSkipListMap<>();
    private final List<PricingParts> pricings = new CopyOnWriteArrayList<>();
    private volatile int presolveGoal;
    private volatile Bounds bounds;
    private volatile List<Column> columns;

    GraphRecord(SavedGraph saved, Supplier<AppendOnlyFile> proofFiles) {
        this.proofFiles = proofFiles;
        fingerprint = saved.fingerprint();
        presolveGoal = saved.presolveGoal();
        bounds = saved.bounds();
        columns = saved.columns();
        saved.trees().forEach(tree -> treesByCutoff.put(tree.cutoff(), Refutation.resume(tree)));
        saved.cases().forEach(cases -> casesByColors.put(cases.colors(), new CaseRefutation(cases, warning -> {})));
        saved.pricings().forEach(parts -> pricings.add(PricingParts.resume(parts)));
    }

    /** Returns the record of a graph that was not seen before. */
    static GraphRecord of(Fingerprint fingerprint, ColoringTask task, Supplier<AppendOnlyFile> proofFiles) {
        Bounds first = new Bounds(task.incumbent().coloring(), new int[0], LowerBound.clique(), null);
        return new GraphRecord(
                new SavedGraph(fingerprint, Integer.MAX_VALUE, first, List.of(), List.of(), List.of(), List.of()),
                proofFiles);
    }

    /** Hands an incumbent what is known. A run that certifies is not given a bound that nobody tried to certify. */
    void restore(ColoringTask task, boolean certify) {
        Bounds known = bounds;
        task.keepTreesIn(this);
        task.incumbent().offer(known.coloring(), SOURCE);
        task.incumbent().raise(known.certified());
        task.incumbent().raise(LowerBound.clique(known.clique()));
        Trusted trusted = known.trusted();
        if (trusted != null && certify && !trusted.proofWanted()) {
            task.journal().warn(PROVING_AGAIN);
        } else {
            restoreTrusted(task);
        }
    }

    void restoreTrusted(ColoringTask task) {
        Trusted trusted = bounds.trusted();
        if (trusted != null) {
            task.incumbent().raise(trusted.bound());
        }
    }

    /** Takes from an incumbent whatever is better than what is known. */
    synchronized void absorb(ColoringTask task, boolean certify) {
        Bounds known = bounds;
        LowerBound best = task.incumbent().bound();
        LowerBound proved = task.incumbent().certified();
        Coloring coloring = task.incumbent().coloring();
        int[] clique = task.incumbent().clique();

        LowerBound certified = proved.value() > known.certified().value() ? proved : known.certified();
        Trusted trusted = known.trusted();
        int trustedValue = trusted == null ? 0 : trusted.bound().value();
        if (best.proof() == null && (best.value() > trustedValue || (best.value() == trustedValue && certify))) {
            trusted = new Trusted(best, certify);
        }
        bounds = new Bounds(
                coloring.colorCount() < known.coloring().colorCount() ? coloring : known.coloring(),
                clique.length > known.clique().length ? clique : known.clique(),
                certified,
                trusted != null && trusted.bound().value() > certified.value() ? trusted : null);
    }

    /** Returns the state now, without the searches whose question the bounds have answered. */
    SavedGraph snapshot() {
        Bounds known = bounds;
        treesByCutoff.values().removeIf(tree -> isAnswered(tree.cutoff(), tree.proof() != null, known));
        pricings.removeIf(parts -> parts.potentialBound() <= known.certified().value());
        List<SavedTree> trees = treesByCutoff.values().stream()
                .flatMap(tree -> tree.snapshot().stream())
                .toList();
        List<SavedCases> cases = casesByColors.values().stream()
                .flatMap(search -> search.snapshot().stream())
                .filter(search -> !isAnswered(search.colors() + 1, search.proof() != null, known))
                .toList();
        List<SavedParts> parts = pricings.stream().map(PricingParts::snapshot).toList();
        return new SavedGraph(fingerprint, presolveGoal, known, columns, trees, cases, parts);
    }

    /** Tells whether it is known if the graph needs so many colors, with a proof if the search would give one. */
    private static boolean isAnswered(int cutoff, boolean proves, Bounds known) {
        Trusted trusted = known.trusted();
        LowerBound enough = trusted == null || proves ? known.certified() : trusted.bound();
        return cutoff <= enough.value() || cutoff > known.coloring().colorCount();
    }

    int presolveGoal() {
        return presolveGoal;
    }

    void reducedWith(int goal) {
        presolveGoal = goal;
    }

    @Override
    public boolean isPersistent() {
        return true;
    }

    @Override
    public AppendOnlyFile newProofFile() {
        return proofFiles.get();
    }

    /** A tree that has a proof goes on with it even if this run needs none, so that a later run can have it. */
    @Override
    public Refutation open(int cutoff, boolean certify, Consumer<String> warnings) {
        Refutation known = treesByCutoff.get(cutoff);
        if (known != null && (known.wantsProof() || !certify)) {
            return known;
        }
        if (known != null) {
            warnings.accept(PROVING_AGAIN);
        }
        Refutation fresh = Refutation.fromRoot(cutoff, certify ? new TreeProof(newProofFile(), warnings) : null);
        treesByCutoff.put(cutoff, fresh);
        return fresh;
    }

    @Override
    public void release(Refutation refutation) {
        // It waits for the next search of this graph.
    }

    /** Lets go of the files of unfinished trees. Those of finished ones may be a part of the result. */
    void close() {
        treesByCutoff.values().forEach(TRANSIENT::release);
        casesByColors.values().forEach(TRANSIENT::release);
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public void keepColumns(List<Column> rootColumns) {
        columns = rootColumns;
    }

    @Override
    public List<PricingParts> pricings() {
        return List.copyOf(pricings);
    }

    @Override
    public void replacePricing(@Nullable PricingParts old, @Nullable PricingParts next) {
        if (next != null) {
            pricings.add(next);
        }
        pricings.remove(old);
    }

    /** Cases that have a proof go on with it, as a tree does. */
    @Override
    public CaseRefutation openCases(int colors, int[] clique, boolean certify, Consumer<String> warnings) {
        Optional<SavedCases> known = Optional.ofNullable(casesByColors.get(colors))
                .flatMap(CaseRefutation::resumable)
                .filter(saved -> saved.clique().length >= clique.length);
        if (known.isPresent() && certify && !known.get().proofWanted()) {
            warnings.accept(PROVING_AGAIN);
            known = Optional.empty();
        }
        CaseRefutation cases = known.map(saved -> new CaseRefutation(saved, warnings))
                .orElseGet(() -> TreeStore.super.openCases(colors, clique, certify, warnings));
        casesByColors.put(colors, cases);
        return cases;
    }

    @Override
    public void release(CaseRefutation cases) {
        // They wait for the next search of this graph.
    }
}

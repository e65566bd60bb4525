package dev.tinct.cli.options;

import dev.tinct.cli.console.UsageException;
import dev.tinct.solver.Backend;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.CrossoverOptions;
import dev.tinct.solver.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose how to color. */
public final class MethodOptions {
    @Option(names = "--method", paramLabel = "M", description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
    private Method method = Method.AUTO;

    @Option(names = "--node-limit", paramLabel = "N", description = "Stop after N nodes of branch-and-price.")
    private long nodeLimit = Long.MAX_VALUE;

    @Option(names = "--no-presolve", description = "Solve the graph as given.")
    private boolean noPresolve;

    @Option(
            names = "--backend",
            paramLabel = "B",
            description = "Solver of the assignment, boolean, relaxed and integer models: cp-sat (default) or scip.")
    private Backend backend = Backend.CP_SAT;

    @Option(names = "--parents", paramLabel = "N", description = "Parents of each crossover. Default: 2.")
    private int parents = CrossoverOptions.DEFAULT.parents();

    @Option(
            names = "--min-share",
            paramLabel = "X",
            description = "Least share of a child's classes from each parent. Default: 0.6 / parents.")
    private @Nullable Double minShare;

    @Option(
            names = "--max-share",
            paramLabel = "X",
            description = "Greatest share of a child's classes from each parent. Default: 1.4 / parents.")
    private @Nullable Double maxShare;

    /** Refuses options that contradict each other. */
    public void check() {
        UsageException.requireAtLeast("--node-limit", nodeLimit, 1);
        if (nodeLimit < Long.MAX_VALUE && !hasTree()) {
            throw new UsageException("--node-limit needs --method auto or branch-and-price");
        }
        boolean tuned =
                crossover().parents() != CrossoverOptions.DEFAULT.parents() || minShare != null || maxShare != null;
        if (tuned && method != Method.CROSSOVER) {
            throw new UsageException("--parents, --min-share and --max-share need --method crossover");
        }
        if (backend != Backend.CP_SAT && !usesBackend()) {
            throw new UsageException("--backend needs --method assignment, boolean, relaxed or integer");
        }
    }

    /** Starts the solver of a job. */
    public ColoringSolver.Builder solver(Job job) {
        return ColoringSolver.builder()
                .threads(job.threads())
                .seed(job.seed())
                .parameters(job.parameters())
                .nodeLimit(nodeLimit)
                .method(method)
                .presolve(!noPresolve)
                .backend(backend)
                .crossover(crossover());
    }

    public boolean isAuto() {
        return method == Method.AUTO;
    }

    public boolean isRelaxed() {
        return method == Method.RELAXED;
    }

    public boolean hasTree() {
        return hasTree(method);
    }

    /** Tells whether a method runs branch-and-price. */
    public static boolean hasTree(Method method) {
        return method == Method.AUTO || method == Method.BRANCH_AND_PRICE;
    }

    private boolean usesBackend() {
        return switch (method) {
            case ASSIGNMENT, BOOLEAN, RELAXED, INTEGER -> true;
            default -> false;
        };
    }

    private CrossoverOptions crossover() {
        CrossoverOptions usual = CrossoverOptions.DEFAULT;
        double scale = (double) usual.parents() / parents;
        try {
            return new CrossoverOptions(
                    parents,
                    minShare == null ? usual.minShare() * scale : minShare,
                    maxShare == null ? usual.maxShare() * scale : maxShare);
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage() + "; change --parents, --min-share or --max-share", e);
        }
    }

    /** Returns the options as flags. */
    @Override
    public String toString() {
        CrossoverOptions crossover = crossover();
        return "--method " + method
                + (noPresolve ? " --no-presolve" : "")
                + (nodeLimit < Long.MAX_VALUE ? " --node-limit " + nodeLimit : "")
                + (usesBackend() ? " --backend " + backend : "")
                + (method != Method.CROSSOVER
                        ? ""
                        : " --parents " + parents + " --min-share " + crossover.minShare() + " --max-share "
                                + crossover.maxShare());
    }
}

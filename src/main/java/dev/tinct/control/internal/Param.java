package dev.tinct.control.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The table of parameters. A switch is on by default, and the answers stay right with any of them off. A name that has
 * been released is never reused or dropped: it moves to {@link #RETIRED}.
 */
public enum Param {
    // spotless:off
    PRESOLVE("presolve", "Reduce and split the graph before the search."),

    LP_SOLVER(
            "lp.solver",
            List.of("auto", "glop", "simplex"),
            "Who solves the master. With auto, GLOP serves coloring up to a size, and Tinct's own simplex the rest."),
    SIMPLEX_MAX_ROWS("lp.simplex-max-rows", 4_000, 0, 1_000_000, "With auto, a master with more rows goes to GLOP."),
    GLOP_MAX_ROWS(
            "lp.glop-max-rows",
            400,
            0,
            1_000_000,
            "With auto, a master of coloring with more rows goes to the simplex."),
    SPARSE_FACTORS("lp.sparse-factors", "Let the simplex use sparse LU factors in place of an explicit inverse."),
    SPARSE_MIN_ROWS("lp.sparse-min-rows", 250, 0, 1_000_000, "The rows from which sparse factors are tried."),

    KEY_ROWS("lp.key-rows", "Subtract from a subproblem's long columns the rows that most of them hold."),
    PURGE("master.purge", "Drop columns of high reduced cost from a full master."),
    COLUMNS_PER_ROW("master.columns-per-row", 3, 1, 1_000, "The columns for each row that a purged master keeps."),
    SPARE_COLUMNS("master.spare-columns", 100, 0, 1_000_000, "The columns that a purged master keeps beyond those."),
    COLUMN_POOL("master.pool", "Look among the columns found earlier before calling the pricer."),
    COUNT_ROW("master.count-row", "Hold the number of sets at the known lower bound while coloring's root is solved."),

    SMOOTHING("stabilization.smoothing", "Price at a point between the LP's duals and the best ones so far."),
    DUAL_BOX("stabilization.box", "Keep the duals in a narrow box, which moves and widens."),

    HEURISTIC_PRICING("pricing.heuristic", "Try the pricer's heuristic before its exact search."),
    AIMED_PRICING("pricing.aim", "Ask exact pricing only for columns that would spoil the next whole bound."),
    EARLY_STOP("pricing.early-stop", "Leave a node's LP once its rounded bound cannot rise."),
    TRIPLES("pricing.triples", "Let the knapsack pricer add the best column of up to three groups for each group."),
    SPLIT_PRICING("pricing.split", "Share a long exact call at coloring's root among the threads."),
    SPLIT_START("pricing.split-start", 150, 0, 1_000_000, "The milliseconds of work after which a call is split."),

    FIRST_COVER("root.first-cover", "Start a covering problem from a greedy solution."),
    DUAL_HINTS("root.dual-hints", "Price at guessed duals before the first LP."),
    WARM_UP("root.warm-up", "Generate columns at approximate duals before the first LP."),
    WARM_UP_MIN_ROWS("root.warm-up-min-rows", 60, 0, 1_000_000, "The rows from which the root warms up."),
    NODE_WARM_UP_LENGTH(
            "root.warm-up-nodes",
            12,
            0,
            1_000_000,
            "The mean rows of a column from which each priced node warms up too."),

    ROOT_HELPERS("root.helpers", "Let the threads that wait for a node price and search for solutions at the root."),
    LADDER("root.ladder", "During a long root, prove bounds from the heaviest rows alone."),
    LADDER_START("root.ladder-start", 2_000, 0, 1_000_000, "The milliseconds of work after which the ladder starts."),
    LADDER_FIRST_ROWS("root.ladder-first-rows", 100, 1, 1_000_000, "The rows of the ladder's first step, at least."),
    LIFTING("root.lifting", "Prove a step of the ladder one vertex at a time."),

    ENUMERATION("list.enumeration", "List the columns within a node's gap, and stop pricing below it."),
    LIST_MAX_COLUMNS("list.max-columns", 60_000, 1, 100_000_000, "The longest list that is of use."),
    LIST_MAX_ROWS("list.max-rows", 700, 0, 5_000, "The most groups of vertices at which coloring tries a list."),
    SPLIT_BY_COST("list.split-by-cost", "Where the whole gap is too wide to list, list its cheaper part first."),
    FULL_BINS("list.full-bins", "Let the knapsack pricer shorten a list by bins that some best solution has."),
    FIXING("list.fixing", "Drop listed columns whose reduced cost exceeds the gap."),
    EXACT_COVER("list.exact-cover", "Search a list by backtracking where the gap is zero."),
    ODD_SET_CUTS("list.cuts", "Add cuts on odd sets of rows below a list."),

    STRONG_BRANCHING("tree.strong-branching", "Choose a branch by trying several on the LP."),
    NODE_ORDER("tree.order", List.of("best-bound", "depth-first", "breadth-first"), "Which open node is solved next."),
    CROWDED_NODES(
            "tree.crowded-nodes",
            20_000,
            0,
            1_000_000_000,
            "The open nodes above which the order is depth first, to save memory."),

    ROUNDING("primal.rounding", "Round each fractional cover of the LP to a solution."),
    GREEDY("primal.greedy", "Build solutions column by column from the duals of the warm-up."),
    DIVES("primal.dives", "Look for solutions by fixing columns one after another."),
    NEIGHBORHOODS(
            "primal.neighborhoods",
            "Search the solutions that place most rows in the subproblems that the LP gives them."),
    EARLY_DIVES("primal.early-dives", "Run quick dives while the root is still being solved."),
    EARLY_DIVE_START(
            "primal.early-dive-start",
            500,
            1,
            1_000_000,
            "The milliseconds of work after which a root first pauses for a dive."),

    MWIS_REDUCTIONS("mwis.reductions", "Remove dominated and simplicial vertices inside the pricer's tree."),
    MWIS_COMPONENTS("mwis.components", "Solve the components of a node on their own."),
    MWIS_REORDERING("mwis.reordering", "Give a node with many branches a fresh order of its vertices."),
    MWIS_PEELING("mwis.peeling", "Order a sparse graph by removing one vertex after another."),
    MWIS_PARTITION("mwis.partition", "Bound dense nodes by a partition into cliques, without splitting weights."),
    MWIS_PROPAGATION("mwis.propagation", "Strengthen the bound of sparse nodes by unit propagation."),
    MWIS_CLIQUE_LP("mwis.clique-lp", "Bound the nodes of a large sparse graph by the LP of its cliques."),
    MWIS_CLIQUE_LP_MIN_SET(
            "mwis.clique-lp-min-set",
            34,
            0,
            1_000_000,
            "The weight of the sets sought, in vertices of the mean weight, from which that LP is used."),
    MWIS_LOCAL_SEARCH("mwis.local-search", "Run tabu search beside the exact search."),
    MWIS_UNIT_SEARCHES("mwis.unit-searches", "Run further local searches where all weights are equal."),
    MWIS_STRUCTURE("mwis.structure", "Look for a bound by thorough clique covers and by an LP of cliques and ranks."),
    MWIS_FALLING_BOUND("mwis.falling-bound", "Lower the bound of a long search by refuting high thresholds."),
    MWIS_ORBITS("mwis.orbits", "Skip symmetric branches, in the commands mwis and clique."),
    MWIS_PATIENCE(
            "mwis.patience",
            100,
            0,
            1_000_000,
            "How long the tree runs before the five techniques above start, in percent of the usual work."),

    QUICK_PHASE("portfolio.quick-phase", "Run brief searches before the threads start."),
    HEAD_START("portfolio.head-start", "Let clause learning go first on a sparse graph that is nearly closed."),
    SMALL_MAX_VERTICES(
            "portfolio.small-max-vertices",
            200,
            0,
            1_000_000_000,
            "The vertices up to which a graph gets no edge weighting, Metropolis search or subgraph LP."),
    LARGE_MIN_VERTICES(
            "portfolio.large-min-vertices",
            1_000,
            0,
            1_000_000_000,
            "The vertices from which clause learning gets no head start, and less time."),
    DSATUR("portfolio.dsatur", "Color greedily, in the order of saturation."),

    DESCENT("portfolio.descent", "Drop many colors at a time by brief tabu searches."),
    TABU("portfolio.tabu", "Tabu search on colorings with conflicts."),
    WEIGHTING("portfolio.weighting", "Local search that weighs the uncolored vertices."),
    EDGE_WEIGHTING("portfolio.edge-weighting", "Local search that weighs the edges in conflict."),
    METROPOLIS("portfolio.metropolis", "A random walk at a fixed temperature."),
    MEMETIC("portfolio.memetic", "Tabu search with crossover."),
    GROWING_PALETTE("portfolio.growing-palette", "Look for a planted coloring, far below the best one."),
    PARTIAL_TABU("portfolio.partial-tabu", "Look for a hidden coloring that meets the lower bound."),
    SYMMETRIC_COVER("portfolio.symmetric-cover", "Look for a symmetric coloring by exact cover."),
    SYMMETRIC_TABU("portfolio.symmetric-tabu", "Look for a symmetric coloring by tabu search."),
    CLIQUE("portfolio.clique", "Bound by a largest clique."),

    MYCIELSKI("portfolio.mycielski", "Bound by Mycielski graphs inside the graph."),
    SUBGRAPH_LP("portfolio.subgraph-lp", "Bound by the LP of dense subgraphs."),
    BACKTRACKING("portfolio.backtracking", "Backtrack in the order of saturation."),
    SAT("portfolio.sat", "Clause learning."),
    LOOKAHEAD("portfolio.lookahead", "A lookahead search, on a small graph with few colors."),
    BRANCH_AND_PRICE("portfolio.branch-and-price", "Branch-and-price.");
    // spotless:on

    /** The names that no longer have an effect, each with the reason. They are accepted with a warning. */
    public static final Map<String, String> RETIRED = Map.of();

    private static final Map<String, Param> BY_KEY = new HashMap<>();

    static {
        for (Param param : values()) {
            BY_KEY.put(param.key, param);
        }
    }

    public final String key;
    public final String help;
    public final long min;
    public final long max;

    @SuppressWarnings("ImmutableEnumChecker") // It is a Boolean, a Long or a String.
    public final Object defaultValue;

    @SuppressWarnings("ImmutableEnumChecker")
    public final List<String> choices;

    Param(String key, String help) {
        this(key, true, 0, 0, List.of(), help);
    }

    Param(String key, long defaultValue, long min, long max, String help) {
        this(key, defaultValue, min, max, List.of(), help);
    }

    Param(String key, List<String> choices, String help) {
        this(key, choices.get(0), 0, 0, choices, help);
    }

    Param(String key, Object defaultValue, long min, long max, List<String> choices, String help) {
        this.key = key;
        this.defaultValue = defaultValue;
        this.min = min;
        this.max = max;
        this.choices = choices;
        this.help = help;
    }

    public static Optional<Param> named(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    public boolean isSwitch() {
        return defaultValue instanceof Boolean;
    }
}

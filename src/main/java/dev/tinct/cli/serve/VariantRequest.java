package dev.tinct.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.mwis.IntegerScale;
import dev.tinct.cli.mwis.Rational;
import dev.tinct.cli.options.ProblemKind;
import dev.tinct.cli.search.Statuses;
import dev.tinct.control.Budget;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.SolverListener;
import dev.tinct.solver.Variant;
import dev.tinct.solver.VariantResult;
import dev.tinct.solver.VariantResult.Status;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The request {@code color} for a variant. Real weights that cannot be scaled to integers exactly are rounded down.
 * That relaxes the problem, so its lower bound is true, and its solution is then weighed exactly.
 */
final class VariantRequest implements ServedSearch {
    /** The library's limits on the sum of the weights, and on one weight of max-coloring. */
    private static final long MOST_IN_ALL = (1L << 50) - 1;

    private static final long MOST_OF_ONE = 1_000_000_000_000L;

    private final ColorRequest common;
    private final Graph graph;
    private final ProblemKind problem;
    private final @Nullable ColorSets lists;
    private final @Nullable Rational capacity;
    private final List<Rational> weights;
    private final IntegerScale scale;

    private VariantRequest(Request request, ColorRequest common, ProblemKind problem) {
        this.common = common;
        this.problem = problem;
        graph = common.graph;
        lists = request.optional("lists").map(this::lists).orElse(null);
        capacity = request.optional("capacity").map(VariantRequest::weight).orElse(null);

        weights = problem.needsWeights() || (capacity != null && request.has("weights"))
                ? request.required("weights").oneForEachVertex(graph.vertexCount()).stream()
                        .map(field ->
                                problem == ProblemKind.MULTICOLORING ? Rational.of(field.count(0)) : weight(field))
                        .toList()
                : Collections.nCopies(graph.vertexCount(), Rational.of(1));
        IntegerScale fine = new IntegerScale(weights, MOST_IN_ALL);
        boolean fits = problem != ProblemKind.MAX_COLORING
                || Arrays.stream(fine.roundedDown()).allMatch(units -> units <= MOST_OF_ONE);
        scale = fine.isExact() && fits ? fine : new IntegerScale(weights, MOST_OF_ONE);
    }

    /** Returns the search for a variant, if the request states one. */
    static Optional<ServedSearch> read(Request request, ColorRequest common) {
        ProblemKind problem = request.optional("problem")
                .map(name -> name.choice(ProblemKind.values()))
                .orElse(ProblemKind.COLORING);
        return problem != ProblemKind.COLORING || request.has("lists") || request.has("capacity")
                ? Optional.of(new VariantRequest(request, common, problem))
                : Optional.empty();
    }

    private static Rational weight(Field field) {
        Rational weight = field.decimal();
        if (weight.signum() < 0) {
            throw new UsageException("a weight or capacity must not be negative, but one is " + field.word());
        }
        return weight;
    }

    private ColorSets lists(Field field) {
        List<Field> given = field.oneForEachVertex(graph.vertexCount());
        int[][] colors = new int[given.size()][];
        for (int v = 0; v < colors.length; v++) {
            colors[v] = given.get(v).isNull() ? new int[0] : given.get(v).ints();
            if (colors[v].length == 0 && !given.get(v).isNull()) {
                throw new UsageException(
                        "the list of vertex " + graph.name(v) + " is empty; give it a color, or no list to allow any");
            }
        }
        return ColorSets.of(colors);
    }

    @Override
    public Json.Fields run(Budget budget, Reply reply) {
        long rounding = scale.isExact() || problem != ProblemKind.MAX_COLORING ? 0 : graph.vertexCount();
        SolverListener listener = common.options.listener(reply, this::real, cost -> real(cost + rounding));
        VariantResult relaxed = solve(scale.roundedDown(), listener, budget);
        Optional<ColorSets> solution =
                relaxed.coloring().filter(this::overflows).isPresent() ? solveRestricted(budget) : relaxed.coloring();
        Json.Fields certified = common.certify(relaxed.plainResult(), reply);
        return json -> {
            write(relaxed, solution, json);
            certified.write(json);
            json.writeNumberField("seconds", budget.elapsed().toNanos() / 1e9);
        };
    }

    /** Solves the problem with weights rounded up. That is another problem, so it needs a checkpoint of its own. */
    private Optional<ColorSets> solveRestricted(Budget budget) {
        if (common.checkpoint != null) {
            common.options.solver().checkpoint(common.checkpoint.resolve("rounded-up"));
        }
        return solve(restrictedWeights(), progress -> {}, budget).coloring();
    }

    private VariantResult solve(long[] units, SolverListener listener, Budget budget) {
        Variant variant = variant(units);
        return common.options
                .solver()
                .listener(listener)
                .build()
                .solve(common.colors == null ? variant : variant.withColors(common.colors), budget);
    }

    private Variant variant(long[] units) {
        long[] given = problem == ProblemKind.MULTICOLORING
                ? weights.stream()
                        .mapToLong(demand -> demand.numerator().longValue())
                        .toArray()
                : units;
        return problem.variant(graph, given, lists, capacity == null ? null : scale.unitsIn(capacity));
    }

    /** Tells whether a class is really heavier than the capacity, which rounding down has hidden. */
    private boolean overflows(ColorSets solution) {
        return capacity != null
                && solution.blocks().stream()
                        .anyMatch(block -> scale.sum(block.vertices()).compareTo(capacity) > 0);
    }

    /** Returns weights under which every class really fits. A vertex that really fits alone still does. */
    private long[] restrictedWeights() {
        Rational real = Objects.requireNonNull(capacity);
        long[] units = scale.roundedUp();
        for (int v = 0; v < units.length; v++) {
            if (weights.get(v).compareTo(real) <= 0) {
                units[v] = Math.min(units[v], Math.max(1, scale.unitsIn(real)));
            }
        }
        return units;
    }

    private Rational real(long cost) {
        return problem == ProblemKind.MAX_COLORING ? scale.real(cost) : Rational.of(cost);
    }

    private Rational cost(ColorSets solution) {
        if (problem != ProblemKind.MAX_COLORING) {
            return Rational.of(variant(scale.roundedDown()).cost(solution));
        }
        return solution.blocks().stream()
                .map(block ->
                        Arrays.stream(block.vertices()).mapToObj(weights::get).reduce(Rational.ZERO, Rational::max))
                .reduce(Rational.ZERO, Rational::plus);
    }

    private void write(VariantResult relaxed, Optional<ColorSets> solution, JsonGenerator json) throws IOException {
        Rational lower = real(relaxed.lowerBound());
        Optional<Rational> upper = solution.map(this::cost);
        Status status = upper.map(cost -> cost.equals(lower) ? Status.OPTIMAL : Status.FEASIBLE)
                .orElse(relaxed.status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.UNKNOWN);
        json.writeStringField("status", Statuses.of(status, common.colors));
        Reply.writeExact(json, "lowerBound", lower);
        if (upper.isPresent()) {
            Reply.writeExact(json, "upperBound", upper.get());
        }
        json.writeStringField("provedBy", relaxed.provedBy());
        json.writeNumberField("nodes", relaxed.statistics().nodes());
        json.writeNumberField("columns", relaxed.statistics().columns());
        common.options.writeStatistics(relaxed.statistics(), json);
        if (relaxed.contradiction().length > 0) {
            Reply.writeInts(json, "contradiction", relaxed.contradiction());
        }
        if (solution.isPresent()) {
            writeColoring(solution.get(), json);
        }
    }

    private void writeColoring(ColorSets solution, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("coloring");
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (problem == ProblemKind.MULTICOLORING) {
                json.writeArray(solution.colors(v).toArray(), 0, solution.size(v));
            } else {
                json.writeNumber(solution.first(v));
            }
        }
        json.writeEndArray();
    }
}

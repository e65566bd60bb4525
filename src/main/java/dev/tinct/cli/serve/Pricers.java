package dev.tinct.cli.serve;

import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.mwis.FoundSets;
import dev.tinct.cli.mwis.Rational;
import dev.tinct.cli.mwis.RealWeightSearch;
import dev.tinct.control.Parameters;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.MwisSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The prepared pricers, by the names that the client gave them. Only the thread that reads requests uses the table. */
final class Pricers {
    private final Map<Object, Prepared> prepared = new HashMap<>();

    void prepare(Request request) {
        Object name = request.required("pricer").key();
        Field graph = request.required("graph");
        long seed = SolverFields.seed(request);
        int threads = SolverFields.threads(request, 1);
        Parameters parameters = SolverFields.parameters(request);
        request.finish();
        prepared.put(
                name, new Prepared(BitGraph.of(graph.graph()), seed, threads, parameters, new AtomicReference<>()));
    }

    void release(Request request) {
        Object name = request.required("pricer").key();
        request.finish();
        prepared.remove(name);
    }

    ServedSearch price(Request request) {
        Object name = request.required("pricer").key();
        Prepared pricer = prepared.get(name);
        if (pricer == null) {
            throw new UsageException("there is no pricer '" + name + "'; make it with the op prepare");
        }
        int vertexCount = pricer.graph.vertexCount();
        SetRequest asked = SetRequest.read(request, vertexCount);
        int[] join =
                request.optional("join").map(ends -> ends.pairs(vertexCount)).orElse(new int[0]);
        int[] separate = request.optional("separate")
                .map(ends -> ends.pairs(vertexCount))
                .orElse(new int[0]);
        return (budget, reply) -> {
            List<Rational> weights = gathered(asked.weights(), join);
            Warm warm = pricer.take(join, separate);
            FoundSets found =
                    new RealWeightSearch(asked.query(), weights, asked.floatingPoint(), budget).run(warm.solver);
            pricer.idle.set(warm);
            return asked.result(found);
        };
    }

    /** Moves the weight of each joined group to one of its vertices, so that it is summed before it is rounded. */
    private static List<Rational> gathered(List<Rational> given, int[] join) {
        List<Rational> weights = new ArrayList<>(given);
        Map<Integer, Integer> movedTo = new HashMap<>();
        for (int i = 0; i < join.length; i += 2) {
            int from = holder(join[i], movedTo);
            int to = holder(join[i + 1], movedTo);
            if (from != to) {
                weights.set(to, weights.get(to).plus(weights.set(from, Rational.ZERO)));
                movedTo.put(from, to);
            }
        }
        return weights;
    }

    private static int holder(int vertex, Map<Integer, Integer> movedTo) {
        int holder = vertex;
        while (movedTo.containsKey(holder)) {
            holder = movedTo.get(holder);
        }
        return holder;
    }

    /** A solver that is kept between calls for its working memory, with the branching pairs that it was built for. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Warm(MwisSolver solver, int[] join, int[] separate) {}

    private record Prepared(
            BitGraph graph, long seed, int threads, Parameters parameters, AtomicReference<@Nullable Warm> idle) {
        /** Returns the last call's solver if it fits and is free, so calls never wait for each other. */
        Warm take(int[] join, int[] separate) {
            Warm last = idle.getAndSet(null);
            if (last != null && Arrays.equals(last.join, join) && Arrays.equals(last.separate, separate)) {
                return last;
            }
            MwisSolver.Builder solver =
                    MwisSolver.builder(graph).seed(seed).threads(threads).parameters(parameters);
            for (int i = 0; i < join.length; i += 2) {
                solver.join(join[i], join[i + 1]);
            }
            for (int i = 0; i < separate.length; i += 2) {
                solver.separate(separate[i], separate[i + 1]);
            }
            return new Warm(solver.build(), join, separate);
        }
    }
}

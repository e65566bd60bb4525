package dev.tinct.cli.serve;

import dev.tinct.cli.console.Json;
import dev.tinct.cli.mwis.FoundSets;
import dev.tinct.cli.mwis.Rational;
import dev.tinct.cli.mwis.RealWeightSearch;
import dev.tinct.cli.mwis.SetKind;
import dev.tinct.cli.mwis.SetQuery;
import dev.tinct.cli.mwis.SetQuery.Kind;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.Graph;
import java.util.Collections;
import java.util.List;

/**
 * The query and the weights of {@code mwis}, {@code clique} and {@code price}, and the form of their results.
 *
 * @param floatingPoint whether a weight was written with a point or an exponent, and the results are to be too
 */
record SetRequest(SetQuery query, List<Rational> weights, boolean floatingPoint) {
    static SetRequest read(Request request, int vertexCount) {
        Kind kind = request.optional("search")
                .map(name -> name.choice(Kind.values()))
                .orElse(Kind.MAXIMUM);
        SetQuery query = new SetQuery(
                kind,
                request.optional("threshold").map(Field::real).orElse(SetQuery.NO_THRESHOLD),
                kind == Kind.MAXIMUM ? 1 : request.required("count").count(1));
        if (!request.has("weights")) {
            return new SetRequest(query, Collections.nCopies(vertexCount, Rational.of(1)), false);
        }
        List<Field> weights = request.required("weights").oneForEachVertex(vertexCount);
        return new SetRequest(
                query,
                weights.stream().map(Field::real).toList(),
                weights.stream().anyMatch(Field::isFloatingPoint));
    }

    static ServedSearch heaviest(Request request, SetKind kind) {
        Graph graph = request.required("graph").graph();
        SetRequest asked = read(request, graph.vertexCount());
        long seed = SolverFields.seed(request);
        int threads = SolverFields.threads(request, Runtime.getRuntime().availableProcessors());
        Parameters parameters = SolverFields.parameters(request);
        return (budget, reply) ->
                asked.result(new RealWeightSearch(asked.query, asked.weights, asked.floatingPoint, budget)
                        .run(graph, kind, seed, threads, Controls.of(parameters)));
    }

    Json.Fields result(FoundSets found) {
        return json -> {
            json.writeArrayFieldStart("sets");
            for (FoundSets.Entry set : found.sets()) {
                json.writeStartObject();
                Reply.writeInts(json, "vertices", set.vertices());
                if (floatingPoint) {
                    Reply.writeDouble(json, "weight", set.weight().nearestDouble(), set.weight());
                } else {
                    Reply.writeExact(json, "weight", set.weight());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            if (floatingPoint) {
                Reply.writeDouble(json, "upperBound", found.upperBound().doubleAbove(), found.upperBound());
            } else {
                Reply.writeExact(json, "upperBound", found.upperBound());
            }
            json.writeBooleanField("exact", found.exact());
            json.writeNumberField("nodes", found.nodes());
        };
    }
}

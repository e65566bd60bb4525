package dev.tinct.cli.serve;

import dev.tinct.graph.Graph;
import dev.tinct.solver.FractionalBound;

/** The request {@code bound}. */
final class BoundRequest {
    private BoundRequest() {}

    static ServedSearch read(Request request) {
        Graph graph = request.required("graph").graph();
        SolverFields options = new SolverFields(request);
        return (budget, reply) -> {
            FractionalBound bound =
                    options.solver().listener(options.listener(reply)).build().fractionalBound(graph, budget);
            return json -> {
                json.writeStringField("status", bound.isOptimal() ? "optimal" : "feasible");
                json.writeNumberField("fractional", bound.value());
                json.writeStringField("certified", bound.numerator() + "/" + bound.denominator());
                json.writeNumberField("lowerBound", bound.lowerBound());
                json.writeNumberField("columns", bound.columns());
                options.writeStatistics(bound.statistics(), json);
            };
        };
    }
}

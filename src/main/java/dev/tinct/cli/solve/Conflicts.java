package dev.tinct.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.Words;
import dev.tinct.graph.Coloring.Conflict;
import dev.tinct.graph.Graph;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/**
 * The conflicts of the relaxed method's assignment, as an answer gives them.
 *
 * @param isOptimal whether it is proved that no assignment has lighter ones
 */
record Conflicts(Graph graph, ConflictWeights weights, List<Conflict> edges, boolean isOptimal) {
    void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("conflicts", edges.size());
        json.writeFieldName("conflictWeight");
        json.writeNumber(weight(edges));
        json.writeBooleanField("fewestConflicts", isOptimal);
        json.writeArrayFieldStart("conflictEdges");
        for (Conflict edge : edges) {
            Json.writeNames(json, graph, new int[] {edge.u(), edge.v()});
        }
        json.writeEndArray();
    }

    List<String> lines() {
        return edges.stream()
                .map(edge -> "conflict: " + Words.names(graph, edge.u(), edge.v())
                        + (weights.differFromOne() ? " (weight " + weight(List.of(edge)) + ")" : ""))
                .toList();
    }

    /** Returns what a verdict says of them, which is nothing if there are none. */
    String clause() {
        if (edges.isEmpty()) {
            return "";
        }
        return "; " + Words.count(edges.size(), "conflict")
                + (weights.differFromOne() ? " of weight " + weight(edges) : "")
                + (isOptimal ? ", proved the " : ", not proved the ")
                + (weights.differFromOne() ? "lightest" : "fewest");
    }

    private String weight(List<Conflict> some) {
        BigDecimal sum = weights.total(some);
        return sum.stripTrailingZeros().toPlainString();
    }
}

package dev.tinct.cli.bench;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.search.StatisticsView;
import dev.tinct.cli.search.Statuses;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Phase;
import dev.tinct.io.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One run of {@code bench}: a graph and a seed.
 *
 * @param status as in the JSON of {@code solve}
 * @param upperBound absent if a variant has no solution
 * @param fingerprint tells whether a resumed run has the same problem
 * @param statistics numbers by their column, such as {@code rounds} or {@code seconds.master}. Older folders have none.
 */
record BenchResult(
        String instance,
        long vertices,
        long edges,
        String status,
        long lowerBound,
        OptionalLong upperBound,
        String provedBy,
        long nodes,
        long columns,
        double seconds,
        String fingerprint,
        long seed,
        Map<String, BigDecimal> statistics) {

    /** The columns that every version has written. */
    static final List<String> COLUMNS = List.of(
            "instance",
            "vertices",
            "edges",
            "status",
            "lowerBound",
            "upperBound",
            "provedBy",
            "nodes",
            "columns",
            "seconds",
            "fingerprint");

    /** The columns of the statistics. */
    static final List<String> STATISTICS = Stream.concat(
                    Stream.of("rootBound", "rounds", "pivots", "pricingCalls", "cuts", "work", "seconds.reading"),
                    Stream.of(Phase.values())
                            .map(phase -> "seconds." + phase.name().toLowerCase(Locale.ROOT)))
            .toList();

    private static final String PHASE = "seconds.";

    static BenchResult parse(CsvTable.Row row) throws InputException {
        Map<String, BigDecimal> statistics = new HashMap<>();
        for (String column : STATISTICS) {
            if (!row.text(column).isEmpty()) {
                statistics.put(column, row.decimal(column));
            }
        }
        return new BenchResult(
                row.text("instance"),
                row.number("vertices"),
                row.number("edges"),
                row.text("status"),
                row.number("lowerBound"),
                row.text("upperBound").isEmpty() ? OptionalLong.empty() : OptionalLong.of(row.number("upperBound")),
                row.text("provedBy"),
                row.number("nodes"),
                row.number("columns"),
                row.decimal("seconds").doubleValue(),
                row.text("fingerprint"),
                row.number("seed", new BenchLine(row.text("command")).seed()),
                statistics);
    }

    static Map<String, BigDecimal> byColumn(StatisticsView view) {
        Map<String, BigDecimal> statistics = new HashMap<>();
        view.search().rootBound().ifPresent(bound -> statistics.put("rootBound", BigDecimal.valueOf(bound)));
        view.counts().forEach((name, count) -> statistics.put(name, BigDecimal.valueOf(count)));
        view.seconds().forEach((phase, time) -> statistics.put(PHASE + phase, BigDecimal.valueOf(time)));
        return statistics;
    }

    boolean isProved() {
        return Statuses.isProved(status);
    }

    String toJson(Parameters parameters) {
        return Json.object(json -> {
            List<Object> cells = cells();
            for (int i = 0; i < cells.size(); i++) {
                if (upperBound.isPresent() || !COLUMNS.get(i).equals("upperBound")) {
                    json.writeObjectField(COLUMNS.get(i), cells.get(i));
                }
            }
            json.writeNumberField("seed", seed);
            json.writeObjectFieldStart("parameters");
            for (Map.Entry<String, Object> change : parameters.changes().entrySet()) {
                json.writeObjectField(change.getKey(), change.getValue());
            }
            json.writeEndObject();
            if (!statistics.isEmpty()) {
                json.writeObjectFieldStart("statistics");
                writeStatistics(column -> !column.startsWith(PHASE), json);
                json.writeObjectFieldStart("seconds");
                writeStatistics(column -> column.startsWith(PHASE), json);
                json.writeEndObject();
                json.writeEndObject();
            }
        });
    }

    private void writeStatistics(Predicate<String> wanted, JsonGenerator json) throws IOException {
        for (String column : STATISTICS.stream().filter(wanted).toList()) {
            json.writeObjectField(column.replace(PHASE, ""), statistics.get(column));
        }
    }

    /** Returns the cells, in the order of {@link #COLUMNS}. */
    List<Object> cells() {
        return List.of(
                instance,
                vertices,
                edges,
                status,
                lowerBound,
                upperCell(),
                provedBy,
                nodes,
                columns,
                seconds,
                fingerprint);
    }

    Object upperCell() {
        return upperBound.isPresent() ? upperBound.getAsLong() : "";
    }
}

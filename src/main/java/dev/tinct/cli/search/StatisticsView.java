package dev.tinct.cli.search;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Words;
import dev.tinct.control.SearchStatistics;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The statistics of a run, for scripts and for people.
 *
 * @param whole the time of the run; what the search did not take of it went to starting and reading
 */
public record StatisticsView(SearchStatistics search, Duration whole) {
    /** Returns the seconds by phase, which add up to the whole. */
    public Map<String, Double> seconds() {
        Map<String, Double> seconds = new LinkedHashMap<>();
        Duration searching = search.timeByPhase().values().stream().reduce(Duration.ZERO, Duration::plus);
        seconds.put("reading", inSeconds(whole.minus(searching)));
        search.timeByPhase().forEach((phase, time) -> seconds.put(phase, inSeconds(time)));
        return seconds;
    }

    private static double inSeconds(Duration time) {
        return Math.max(0, Math.round((double) time.toNanos() / 1e3) / 1e6);
    }

    public Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("nodes", search.nodes());
        counts.put("rounds", search.rounds());
        counts.put("pivots", search.pivots());
        counts.put("pricingCalls", search.pricingCalls());
        counts.put("columns", search.columns());
        counts.put("cuts", search.cuts());
        counts.put("work", search.work());
        return counts;
    }

    /** Writes the field {@code statistics}. */
    public void writeField(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("statistics");
        json.writeObjectField(
                "rootBound", search.rootBound().isPresent() ? search.rootBound().getAsDouble() : null);
        writeFields(counts(), json);
        json.writeObjectFieldStart("seconds");
        writeFields(seconds(), json);
        json.writeEndObject();
        json.writeObjectFieldStart("techniques");
        writeFields(search.techniques(), json);
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeFields(Map<String, ? extends Number> numbers, JsonGenerator json) throws IOException {
        for (Map.Entry<String, ? extends Number> number : numbers.entrySet()) {
            json.writeObjectField(number.getKey(), number.getValue());
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        search.rootBound().ifPresent(bound -> lines.add(Words.format("%-14s %14.5f", "root bound", bound)));
        counts().forEach((name, count) ->
                lines.add(Words.format("%-14s %,14d", name.replace("Calls", " calls"), count)));
        seconds()
                .forEach((phase, time) -> lines.add(
                        Words.format("time: %-10s %10.3f s %5.1f%%", phase, time, 100 * time / inSeconds(whole))));
        return lines;
    }
}

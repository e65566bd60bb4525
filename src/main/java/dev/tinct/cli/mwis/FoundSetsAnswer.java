package dev.tinct.cli.mwis;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.mwis.FoundSets.Entry;
import dev.tinct.cli.mwis.SetQuery.Kind;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.search.Answer;
import dev.tinct.control.SearchStatistics;
import java.io.IOException;
import java.io.Writer;
import java.math.MathContext;
import java.time.Duration;
import java.util.Optional;

/** The answer of {@code mwis} or {@code clique}, whose sets are each called a {@code noun}. */
record FoundSetsAnswer(
        Job job, Duration time, String noun, SetQuery query, FoundSets found, Optional<SearchStatistics> statistics)
        implements Answer {
    @Override
    public String status() {
        if (found.sets().isEmpty()) {
            return found.exact() ? "infeasible" : "unknown";
        }
        return found.exact() ? "optimal" : "feasible";
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        if (!found.sets().isEmpty()) {
            writeNumber(json, "weight", found.sets().get(0).weight());
        }
        writeNumber(json, "upperBound", found.upperBound());
        json.writeNumberField("nodes", found.nodes());
        json.writeNumberField("seconds", Words.seconds(time));
        if (!found.sets().isEmpty()) {
            writeSet(json, found.sets().get(0));
        }
        if (query.kind() != Kind.MAXIMUM) {
            json.writeArrayFieldStart("sets");
            for (Entry set : found.sets()) {
                json.writeStartObject();
                writeNumber(json, "weight", set.weight());
                writeSet(json, set);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private void writeSet(JsonGenerator json, Entry set) throws IOException {
        json.writeFieldName("set");
        Json.writeNames(json, job.graph(), set.vertices());
    }

    private static void writeNumber(JsonGenerator json, String name, Rational number) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(text(number));
    }

    /** Every number here is a sum or a multiple of decimals, so it has a last digit. */
    private static String text(Rational number) {
        return number.decimal(MathContext.UNLIMITED).toPlainString();
    }

    @Override
    public void writeListing(Writer out) throws IOException {
        for (Entry set : found.sets()) {
            String weight = query.kind() == Kind.MAXIMUM ? "" : " of weight " + text(set.weight());
            out.write(noun + weight + ": " + Words.names(job.graph(), set.vertices()) + "\n");
        }
    }

    @Override
    public String verdict() {
        String above = query.threshold().signum() < 0 ? "" : " heavier than " + text(query.threshold());
        String bound = ", and none weighs more than " + text(found.upperBound());
        if (found.sets().isEmpty()) {
            return found.exact()
                    ? "there is no " + noun + above + ", proved"
                    : "not proved; found no " + noun + above + bound;
        }
        if (query.kind() == Kind.MAXIMUM) {
            Entry best = found.sets().get(0);
            String size = " has weight " + text(best.weight()) + " and "
                    + Words.count(best.vertices().length, "vertex", "vertices");
            return found.exact()
                    ? "the heaviest " + noun + size + ", proved optimal"
                    : "not proved; the best " + noun + " found" + size + bound;
        }
        String listed = Words.count(found.sets().size(), "maximal " + noun) + above;
        if (!found.exact()) {
            return "not proved; found " + listed + bound;
        }
        return listed + (found.sets().size() < query.count() ? ", proved to be all" : ", proved the heaviest");
    }
}

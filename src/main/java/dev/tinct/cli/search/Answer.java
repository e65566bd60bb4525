package dev.tinct.cli.search;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.Job;
import dev.tinct.control.SearchStatistics;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What a search found out about one graph, for scripts and for people. */
public interface Answer {
    Job job();

    /** Returns the time from the start of reading to the end of the search. */
    Duration time();

    /** Returns the JSON field {@code status}. */
    String status();

    /** Writes the JSON fields that follow {@code status}, among them {@code seconds}. */
    void writeFields(JsonGenerator json) throws IOException;

    /** Writes the first lines of the text form, which may be too long to hold in memory: the color classes. */
    default void writeListing(Writer out) throws IOException {}

    /** Returns the lines between the listing and the verdict. */
    default List<String> details() {
        return List.of();
    }

    /** Returns where the effort went, unless the search did not end in order. */
    Optional<SearchStatistics> statistics();

    /** Returns the answer in words, with whether it is proved. */
    String verdict();

    /** Returns the last line of the text form. */
    default String lastLine() {
        return job().name() + ": " + verdict() + " (" + Words.time(time()) + ")";
    }

    /** Writes all fields of the JSON form. */
    default void writeJson(JsonGenerator json) throws IOException {
        Json.writeGraph(json, job().input());
        json.writeStringField("status", status());
        writeFields(json);
    }
}

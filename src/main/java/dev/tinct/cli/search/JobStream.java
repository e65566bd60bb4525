package dev.tinct.cli.search;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.options.SearchOptions;
import dev.tinct.io.GraphReader;
import dev.tinct.io.InputGraph;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The jobs of a file of many graphs. It ends early when the session is stopped. */
final class JobStream implements OrderedPipeline.Source<Job> {
    private final GraphReader rest;
    private final InputOptions input;
    private final SearchOptions search;
    private final Session session;
    private @Nullable Job first;

    JobStream(Job first, GraphReader rest, InputOptions input, SearchOptions search, Session session) {
        this.first = first;
        this.rest = rest;
        this.input = input;
        this.search = search;
        this.session = session;
    }

    @Override
    public @Nullable Job next() throws IOException {
        if (first != null) {
            Job job = first;
            first = null;
            return job;
        }
        if (session.isStopping() || !rest.hasNext()) {
            return null;
        }
        Duration start = session.age();
        InputGraph graph = input.next(rest, session);
        return search.streamedJob(graph, session.age().minus(start), session);
    }
}

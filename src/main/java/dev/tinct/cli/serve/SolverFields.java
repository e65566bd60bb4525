package dev.tinct.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.mwis.Rational;
import dev.tinct.cli.options.SearchOptions;
import dev.tinct.cli.search.StatisticsView;
import dev.tinct.control.Parameters;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.Progress;
import dev.tinct.solver.SolverListener;
import dev.tinct.solver.Statistics;
import java.io.IOException;
import java.util.Map;
import java.util.function.LongFunction;

/** The fields that say how to search, and the progress that a search reports. */
final class SolverFields {
    private final ColoringSolver.Builder solver;
    private final boolean progress;
    private final boolean stats;

    SolverFields(Request request) {
        solver = ColoringSolver.builder()
                .threads(threads(request, Runtime.getRuntime().availableProcessors()))
                .seed(seed(request))
                .parameters(parameters(request))
                .presolve(request.flag("presolve", true));
        progress = request.flag("progress", false);
        stats = request.flag("stats", false);
    }

    static Parameters parameters(Request request) {
        Parameters parameters =
                Parameters.preset(request.optional("preset").map(Field::text).orElse("default"));
        for (Map.Entry<String, Field> change : request.optional("parameters")
                .map(Field::object)
                .orElseGet(Request::new)
                .rest()
                .entrySet()) {
            parameters = parameters.with(change.getKey(), change.getValue().word());
        }
        request.warn(parameters.warnings());
        return parameters;
    }

    /** Writes the field {@code statistics}, if it was asked for. */
    void writeStatistics(Statistics statistics, JsonGenerator json) throws IOException {
        if (stats) {
            new StatisticsView(statistics.search(), statistics.elapsed()).writeField(json);
        }
    }

    static int threads(Request request, int otherwise) {
        return request.optional("threads")
                .map(count -> (int) count.whole(1, SearchOptions.MOST_THREADS))
                .orElse(otherwise);
    }

    static long seed(Request request) {
        return request.optional("seed")
                .map(seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(1L);
    }

    ColoringSolver.Builder solver() {
        return solver;
    }

    /** Returns a listener that replies with each warning, and with each line of the log if that was asked for. */
    SolverListener listener(Reply reply) {
        return listener(reply, Rational::of, Rational::of);
    }

    /** The same for a search on scaled weights. The functions turn its two bounds back into real costs. */
    SolverListener listener(Reply reply, LongFunction<Rational> lower, LongFunction<Rational> upper) {
        return new SolverListener() {
            @Override
            public void onProgress(Progress line) {
                if (progress) {
                    reply.progress(json -> {
                        Reply.writeExact(json, "lowerBound", lower.apply(line.lowerCost()));
                        if (line.upperCost() != Long.MAX_VALUE) {
                            Reply.writeExact(json, "upperBound", upper.apply(line.upperCost()));
                        }
                        json.writeStringField("source", line.source());
                        json.writeNumberField("nodes", line.nodes());
                        json.writeNumberField("columns", line.columns());
                        json.writeNumberField("seconds", line.elapsed().toNanos() / 1e9);
                    });
                }
            }

            @Override
            public void onWarning(String message) {
                reply.warning(message);
            }
        };
    }
}

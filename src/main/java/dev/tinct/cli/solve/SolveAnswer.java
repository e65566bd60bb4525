package dev.tinct.cli.solve;

import dev.tinct.cli.options.Derive;
import dev.tinct.cli.search.Answer;
import dev.tinct.cli.search.Statuses;
import dev.tinct.report.ReportedAnswer;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.Explanation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** An answer of {@code solve}, with what its files are made from. */
interface SolveAnswer extends Answer {
    /** Returns the graph that was derived from the input. */
    Derive derive();

    /** Writes the coloring that answers the question, and tells whether there is one. */
    boolean writeColoring(Path file) throws IOException;

    /**
     * Returns the result of plain coloring, for a file that needs its proof or its history.
     *
     * @throws IOException if there is none, with the reason
     */
    ColoringResult plainResult(Path file) throws IOException;

    /**
     * Returns what the page in a file is to show.
     *
     * @throws IOException if the search left too little for it
     */
    ReportedAnswer report(String title, Path file) throws IOException;

    /** Tells whether the question is settled. */
    default boolean isProved() {
        return Statuses.isProved(status());
    }

    /** Returns the subgraph that explains the lower bound, if one was asked for. */
    default Optional<Explanation> explanation() {
        return Optional.empty();
    }

    /** Returns a clause on how much of a lower bound a certificate proves. */
    static String certification(int certified, long lowerBound) {
        return "; the certificate proves a lower bound of " + certified
                + (certified < lowerBound ? ", and the rest is trusted" : "");
    }
}

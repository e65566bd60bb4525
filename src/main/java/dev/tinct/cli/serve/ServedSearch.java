package dev.tinct.cli.serve;

import dev.tinct.cli.console.Json;
import dev.tinct.control.Budget;
import java.io.IOException;

/** A request that has been read and checked, and may take long to answer. */
interface ServedSearch {
    /** Returns the fields of the result. When the budget ends, that is the best so far. */
    Json.Fields run(Budget budget, Reply reply) throws IOException;
}

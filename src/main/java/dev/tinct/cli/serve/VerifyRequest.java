package dev.tinct.cli.serve;

import dev.tinct.cli.console.Failures;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.UsageException;
import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import dev.tinct.graph.Graph;
import dev.tinct.proof.CertificateChecker;
import dev.tinct.proof.CheckedCertificate;
import dev.tinct.proof.InvalidCertificateException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The request {@code verify}. The checker takes no budget, so it runs on a thread that can be interrupted. */
record VerifyRequest(Graph graph, Path certificate) implements ServedSearch {
    private static final long POLL_MILLISECONDS = 20;

    static ServedSearch read(Request request) {
        return new VerifyRequest(
                request.required("graph").graph(),
                request.required("certificate").path());
    }

    @Override
    public Json.Fields run(Budget budget, Reply reply) throws IOException {
        // Not when the request is read, as an earlier request may have yet to write the file.
        if (!Files.isRegularFile(certificate)) {
            throw new UsageException("there is no file " + certificate);
        }
        FutureTask<Json.Fields> check = new FutureTask<>(this::check);
        Threads.daemon("tinct-verify", check).start();
        while (!budget.isExhausted()) {
            try {
                return check.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                // The budget is asked again.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                throw Failures.rethrowCause(e);
            }
        }
        check.cancel(true);
        return rejection("unknown", "the check was stopped");
    }

    private Json.Fields check() throws IOException {
        try {
            CheckedCertificate checked = CertificateChecker.check(graph, certificate);
            return json -> {
                json.writeStringField("status", "valid");
                json.writeNumberField("certifiedBound", checked.certifiedBound());
                json.writeNumberField("claimedBound", checked.claimedBound());
                if (checked.coloring().isPresent()) {
                    json.writeNumberField("upperBound", checked.coloring().get().colorCount());
                }
            };
        } catch (InvalidCertificateException e) {
            return rejection("invalid", String.valueOf(e.getMessage()));
        }
    }

    private static Json.Fields rejection(String status, String reason) {
        return json -> {
            json.writeStringField("status", status);
            json.writeStringField("reason", reason);
        };
    }
}

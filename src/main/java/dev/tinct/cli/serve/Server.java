package dev.tinct.cli.serve;

import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.Session;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.mwis.SetKind;
import dev.tinct.cli.search.ParameterJson;
import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads requests on one thread, and runs their searches on others, so that it always hears a stop. Requests with an id
 * run side by side. Those without one run in order, as nothing else would tell their replies apart.
 */
final class Server {
    /** Further searches wait for one of these to end. */
    private static final int MOST_AT_ONCE =
            Math.max(16, 4 * Runtime.getRuntime().availableProcessors());

    /** Once the input has closed, the searches are stopped after so long without an answer, and get as long again. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Session session;
    private final ThreadPoolExecutor sideBySide = workers(MOST_AT_ONCE);
    private final ThreadPoolExecutor inOrder = workers(1);
    private final Pricers pricers = new Pricers();

    /** The budgets of the searches not yet answered, by id or else by a key of their own. */
    private final Map<Object, Budget> open = new ConcurrentHashMap<>();

    private volatile @Nullable IOException lostOutput;

    Server(Session session) {
        this.session = session;
    }

    private static ThreadPoolExecutor workers(int count) {
        return new ThreadPoolExecutor(
                count,
                count,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> Threads.daemon("tinct-serve", task));
    }

    void run() throws IOException {
        RequestLines lines = new RequestLines(session.in());
        try {
            while (lostOutput == null && lines.nextLine()) {
                receive(lines);
            }
        } finally {
            windDown();
        }
        if (lostOutput != null) {
            throw lostOutput;
        }
    }

    private void receive(RequestLines line) {
        Request request = new Request();
        Object id = null;
        try {
            if (request.read(line)) {
                id = request.optional("id").map(Field::key).orElse(null);
                dispatch(request, new Reply(id, this::send));
            }
        } catch (RuntimeException | Error failure) {
            Reply reply = new Reply(id == null ? request.takeId() : id, this::send);
            inTurn(reply, () -> reply.error(failure));
        }
    }

    private void dispatch(Request request, Reply reply) {
        String op = request.required("op").text();
        switch (op) {
            case "color" -> start(request, reply, ColorRequest.read(request));
            case "bound" -> start(request, reply, BoundRequest.read(request));
            case "mwis" -> start(request, reply, SetRequest.heaviest(request, SetKind.INDEPENDENT));
            case "clique" -> start(request, reply, SetRequest.heaviest(request, SetKind.CLIQUE));
            case "price" -> start(request, reply, pricers.price(request));
            case "verify" -> start(request, reply, VerifyRequest.read(request));
            case "prepare" -> confirm(request, reply, () -> pricers.prepare(request));
            case "release" -> confirm(request, reply, () -> pricers.release(request));
            case "stop" -> confirm(request, reply, () -> stop(request));
            case "parameters" -> tell(request, reply, ParameterJson::writeField);
            case "version" -> tell(request, reply, json -> json.writeStringField("version", Session.version()));
            default ->
                throw new UsageException("there is no op '" + op + "'; choose color, bound, mwis, clique, verify,"
                        + " prepare, price, release, stop, parameters or version");
        }
    }

    /** Runs a quick operation before the next request is read, and confirms it with an empty result. */
    private void confirm(Request request, Reply reply, Runnable step) {
        step.run();
        inTurn(reply, () -> {
            request.warnings().forEach(reply::warning);
            reply.result(json -> {});
        });
    }

    private void tell(Request request, Reply reply, Json.Fields answer) {
        request.finish();
        inTurn(reply, () -> reply.result(answer));
    }

    /** Sends a reply at once if it has an id, and otherwise after those of the earlier requests without one. */
    private void inTurn(Reply reply, Runnable answer) {
        if (reply.id() == null) {
            inOrder.execute(answer);
        } else {
            answer.run();
        }
    }

    private void start(Request request, Reply reply, ServedSearch search) {
        Optional<Duration> timeLimit = request.optional("timeLimit").map(Field::seconds);
        request.finish();
        Object key = Objects.requireNonNullElseGet(reply.id(), Object::new);
        Budget budget = session.budget().child();
        if (open.putIfAbsent(key, budget) != null) {
            throw new UsageException("the id " + key + " is that of a search which still runs");
        }
        (reply.id() == null ? inOrder : sideBySide).execute(() -> {
            try {
                request.warnings().forEach(reply::warning);
                Json.Fields result =
                        search.run(timeLimit.map(budget::withTimeLimit).orElse(budget), reply);
                open.remove(key, budget); // First, as the client may use the id again as soon as it has the reply.
                reply.result(result);
            } catch (IOException | RuntimeException | Error failure) {
                open.remove(key, budget);
                reply.error(failure);
            }
        });
    }

    private void stop(Request request) {
        Optional<Object> target = request.optional("target").map(Field::key);
        request.finish();
        target.ifPresentOrElse(
                id -> Optional.ofNullable(open.get(id)).ifPresent(Budget::cancel),
                () -> open.values().forEach(Budget::cancel));
    }

    private synchronized void send(String line) {
        try {
            session.println(line);
        } catch (IOException e) {
            lostOutput = e;
            session.budget().cancel();
        }
    }

    /** Answers what was piped in, but does not search on for a client that has gone. */
    private void windDown() {
        sideBySide.shutdown();
        inOrder.shutdown();
        if (!awaitAnswers()) {
            session.budget().cancel();
            awaitAnswers();
        }
    }

    /** Waits for as long as answers keep coming, and tells whether all came. */
    private boolean awaitAnswers() {
        try {
            long before;
            do {
                before = answered();
                long deadline = System.nanoTime() + PATIENCE.toNanos();
                if (sideBySide.awaitTermination(PATIENCE.toNanos(), TimeUnit.NANOSECONDS)
                        && inOrder.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                    return true;
                }
            } while (answered() > before);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private long answered() {
        return sideBySide.getCompletedTaskCount() + inOrder.getCompletedTaskCount();
    }
}

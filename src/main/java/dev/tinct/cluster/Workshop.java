package dev.tinct.cluster;

import dev.tinct.cluster.Message.Problem;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A worker without its network: it answers messages, about any number of trees at once. Thread-safe. */
final class Workshop {
    private final int threads;
    private final Consumer<String> log;
    private final Semaphore turns;
    private final Map<Long, Commission> commissions = new ConcurrentHashMap<>();

    Workshop(int threads, Consumer<String> log) {
        this.threads = threads;
        this.log = log;
        turns = new Semaphore(threads, true);
    }

    /** Answers on the calling thread. Whatever goes wrong becomes the answer, and the worker lives on. */
    Message answer(UUID coordinator, Message message) {
        try {
            return serve(coordinator, message);
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            log.accept("failed: " + e);
            return new Message.Failure(e.toString());
        }
    }

    private Message serve(UUID coordinator, Message message) {
        if (message instanceof Message.Job job) {
            return work(job);
        } else if (message instanceof Problem problem) {
            close(commissions.put(problem.tree(), new Commission(coordinator, problem, threads)));
            log.accept("asked whether " + (problem.cutoff() - 1) + " colors suffice for "
                    + problem.higherNeighbors().length + " vertices");
        } else if (message instanceof Message.Bound bound) {
            Commission commission = commissions.get(bound.tree());
            if (commission != null) {
                commission.tighten(bound.cutoff());
            }
        } else if (message instanceof Message.End end) {
            close(commissions.remove(end.tree()));
        } else {
            return message instanceof Message.Failure unread ? unread : new Message.Failure("that is no request");
        }
        return new Message.Done();
    }

    private Message work(Message.Job job) {
        Commission commission = commissions.get(job.tree());
        if (commission == null) {
            return new Message.Failure("it had lost touch with the coordinator");
        }
        turns.acquireUninterruptibly();
        try {
            return commission.work(job);
        } finally {
            turns.release();
        }
    }

    /** Ends the trees of the coordinators that are gone. */
    void forget(Predicate<UUID> isGone) {
        commissions.forEach((tree, commission) -> {
            if (isGone.test(commission.coordinator()) && commissions.remove(tree, commission)) {
                close(commission);
            }
        });
    }

    private void close(@Nullable Commission commission) {
        if (commission != null) {
            log.accept(commission.close());
        }
    }
}

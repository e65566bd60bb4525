package dev.tinct.cluster;

import dev.tinct.control.internal.Threads;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.task.Settings;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** A real service in this process, reached through the real encoding. Its reports may be tampered with. */
final class LocalPeer implements Peer {
    final List<Message> received = new CopyOnWriteArrayList<>();

    private final int threads;
    private final WorkerService service;
    private final UnaryOperator<Message> tampering;

    LocalPeer(int threads) {
        this(threads, report -> report);
    }

    LocalPeer(int threads, UnaryOperator<Message> tampering) {
        this.threads = threads;
        this.tampering = tampering;
        service = new WorkerService(threads, line -> {});
    }

    LocalPeer knowing(Message.Problem problem) {
        ask(problem).join();
        return this;
    }

    @Override
    public String name() {
        return "local";
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public CompletableFuture<Message> ask(Message message) {
        received.add(message);
        return CompletableFuture.supplyAsync(
                () -> answer(message),
                task -> Threads.daemon("local-peer", task).start());
    }

    private Message answer(Message message) {
        Message answer = service.answer(new UUID(0, 0), Wire.decode(Wire.encode(message)));
        return Wire.decode(Wire.encode(answer instanceof Message.Report ? tampering.apply(answer) : answer));
    }

    static Settings settings(boolean certify) {
        return Settings.bare(Method.BRANCH_AND_PRICE, 1, 1, certify);
    }
}

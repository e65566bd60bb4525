package dev.tinct.cluster;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** A real workshop in this process, reached through the real encoding. Its reports may be tampered with. */
final class LocalPeer implements Peer {
    final List<Message> received = new CopyOnWriteArrayList<>();

    private final int threads;
    private final Workshop workshop;
    private final UnaryOperator<Message> tampering;

    LocalPeer(int threads) {
        this(threads, report -> report);
    }

    LocalPeer(int threads, UnaryOperator<Message> tampering) {
        this.threads = threads;
        this.tampering = tampering;
        workshop = new Workshop(threads, line -> {});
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
        return CompletableFuture.supplyAsync(() -> answer(message), task -> Daemons.start("local-peer", task));
    }

    private Message answer(Message message) {
        Message answer = workshop.answer(new UUID(0, 0), Wire.decode(Wire.encode(message)));
        return Wire.decode(Wire.encode(answer instanceof Message.Report ? tampering.apply(answer) : answer));
    }
}

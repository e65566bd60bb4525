package dev.tinct.cluster;

import dev.tinct.cluster.Message.Problem;
import dev.tinct.cluster.Message.Report;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.internal.bp.BranchAndPriceStrategy;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.RunningTrees;
import dev.tinct.solver.internal.task.Settings;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The coordinator's loop for one tree. All of it runs on one thread, which never waits for a particular worker. */
final class SharedTree {
    /** The longest that a new bound, node or worker goes unnoticed. Shorter wakes this thread more often. */
    static final long TICK_MILLIS = 10;

    private final RunningTrees search;
    private final Tree tree;
    private final ColoringTask task;
    private final Problem problem;
    private final Dispatcher dispatcher;
    private final Roster roster = new Roster();
    private final BlockingQueue<Runnable> answers = new LinkedBlockingQueue<>();
    private int announcedCutoff;

    SharedTree(RunningTrees search, Tree tree, ColoringTask task, Settings settings, boolean coordinatesOnly) {
        this.search = search;
        this.tree = tree;
        this.task = task;
        long name = ThreadLocalRandom.current().nextLong();
        problem = Problem.of(name, task.graph(), search.rootColumns(), (int) tree.cutoff(), settings);
        dispatcher = new Dispatcher(name, tree, coordinatesOnly);
        announcedCutoff = task.incumbent().cutoff();
    }

    /** Shares the tree until it is finished or needless, or no longer wanted. Then no worker holds a node of it. */
    void run(Supplier<List<? extends Peer>> peers, BooleanSupplier wanted) throws InterruptedException {
        try {
            while (wanted.getAsBoolean() && tree.equals(search.currentTree())) {
                long now = System.nanoTime();
                roster.enroll(peers.get(), now).forEach(this::introduce);
                announceBound();
                dispatcher.revokeOverdue(now).forEach(peer -> warn(peer, "is overdue"));
                dispatcher.assign(now).forEach(this::send);
                takeAnswers();
            }
        } finally {
            dispatcher.close();
            tellAll(new Message.End(problem.tree()));
        }
    }

    private void introduce(Peer peer) {
        ask(peer, problem, answer -> {
            if (answer instanceof Message.Done) {
                tell(peer, new Message.Bound(problem.tree(), announcedCutoff));
                dispatcher.hire(peer);
            } else {
                drop(peer, answer);
            }
        });
    }

    private void announceBound() {
        if (task.incumbent().cutoff() < announcedCutoff) {
            announcedCutoff = task.incumbent().cutoff();
            tellAll(new Message.Bound(problem.tree(), announcedCutoff));
        }
    }

    private void send(Dispatcher.Order order) {
        ask(order.lease().peer(), order.job(), answer -> receive(order.lease(), answer));
    }

    /** Takes the answers that have come, and waits a tick if none has. */
    private void takeAnswers() throws InterruptedException {
        Runnable answer = answers.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
        for (; answer != null; answer = answers.poll()) {
            answer.run();
        }
    }

    /** Nothing of a report is used unless all of it is in order. */
    private void receive(Lease lease, Message answer) {
        if (!dispatcher.awaits(lease)) {
            return;
        }
        if (!(answer instanceof Report report)) {
            drop(lease.peer(), answer);
            return;
        }
        Coloring coloring = report.colors() == null ? task.incumbent().coloring() : Coloring.of(report.colors());
        if (report.colors() != null && !coloring.isProper(task.graph())) {
            drop(lease.peer(), "sent a coloring that is not proper");
        } else if (dispatcher.isOnTime(lease) && !lease.isAnsweredBy(report)) {
            drop(lease.peer(), "sent a report that does not account for its nodes");
        } else {
            task.incumbent().offer(coloring, BranchAndPriceStrategy.NAME);
            search.countGrafted(tree, dispatcher.receive(lease, report, System.nanoTime()));
        }
    }

    private void drop(Peer peer, Message answer) {
        drop(peer, answer instanceof Message.Failure failure ? "failed (" + failure.cause() + ")" : "answered amiss");
    }

    private void drop(Peer peer, String reason) {
        dispatcher.dismiss(peer);
        roster.rest(peer, System.nanoTime());
        warn(peer, reason);
    }

    private void warn(Peer peer, String what) {
        task.journal().warn("the worker " + peer.name() + " " + what + ", so others take over its nodes");
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An answer never completes exceptionally.
    private void ask(Peer peer, Message message, Consumer<Message> onAnswer) {
        peer.ask(message).thenAccept(answer -> answers.add(() -> onAnswer.accept(answer)));
    }

    private void tell(Peer peer, Message news) {
        ask(peer, news, answer -> {});
    }

    private void tellAll(Message news) {
        roster.known().forEach(peer -> tell(peer, news));
    }
}

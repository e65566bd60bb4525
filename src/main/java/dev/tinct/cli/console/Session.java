package dev.tinct.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tinct.control.Budget;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** What one run of the command line has from the outside: its three streams, its age, and the order to stop. */
public final class Session {
    /** How long a stop waits for a command with nothing to save, such as one that still reads its input. */
    private static final Duration STOP_PATIENCE = Duration.ofMillis(1500);

    /** How long a stop then waits for a save under way: enough for a large certificate, but not for a blocked pipe. */
    private static final Duration SAVE_PATIENCE = Duration.ofSeconds(60);

    private final InputStream in;
    private final Writer out;
    private final PrintWriter err;
    private final Supplier<Duration> startup;
    private final Budget budget = Budget.unlimited();
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Lock saving = new ReentrantLock();

    /** A step that prints or saves, and returns an exit code. */
    public interface Delivery {
        int run() throws IOException;
    }

    /** Makes a session in a process that has already run for the time {@code startup}. */
    public Session(InputStream in, OutputStream out, OutputStream err, Duration startup) {
        this(in, out, err, () -> startup);
    }

    /** Makes a session that asks for that time only when it needs it. */
    public Session(InputStream in, OutputStream out, OutputStream err, Supplier<Duration> startup) {
        this.in = in;
        this.out = new BufferedWriter(new OutputStreamWriter(new StandardOutput(out), UTF_8));
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
        this.startup = startup;
    }

    /** Returns the version of Tinct. */
    public static String version() {
        return Objects.requireNonNullElse(Session.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    public InputStream in() {
        return in;
    }

    /** Returns the stream of results. It is flushed when the command ends. */
    public Writer out() {
        return out;
    }

    /** Returns the stream of progress, warnings and errors. */
    public PrintWriter err() {
        return err;
    }

    /** Prints a line of a result at once. */
    public void println(String line) throws IOException {
        out.write(line);
        out.write('\n');
        out.flush();
    }

    public void warn(String message) {
        err.println("tinct: warning: " + message);
    }

    public void error(String message) {
        err.println("tinct: " + message);
    }

    /** Returns the time since the process began. */
    public Duration age() {
        return startup.get().plus(budget.elapsed());
    }

    /** Returns the budget that a stop cancels. Every search derives its own from it. */
    public Budget budget() {
        return budget;
    }

    public boolean isStopping() {
        return budget.isExhausted();
    }

    /** Runs a delivery so that a stop does not cut it off. */
    public int save(Delivery delivery) throws IOException {
        saving.lock();
        try {
            return delivery.run();
        } finally {
            saving.unlock();
        }
    }

    /** Marks the command as ended. */
    public void finish() {
        finished.countDown();
    }

    /** Ends all searches, and returns when their results are printed and saved. */
    public void stop() {
        budget.cancel();
        try {
            if (!finished.await(STOP_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                    && saving.tryLock(SAVE_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                saving.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

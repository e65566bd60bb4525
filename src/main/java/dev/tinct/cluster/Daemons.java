package dev.tinct.cluster;

/** Threads that never keep the process alive, since any of them may be stuck on a hung machine. */
final class Daemons {
    private Daemons() {}

    static Thread create(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    static void start(String name, Runnable task) {
        create(name, task).start();
    }
}

package dev.tinct.cluster;

import java.util.UUID;
import org.apache.ignite.Ignition;
import org.apache.ignite.lang.IgniteCallable;
import org.jspecify.annotations.Nullable;

/** The one compute job that Tinct gives Ignite: it carries a message to a worker's service, and the answer back. */
final class Call implements IgniteCallable<byte[]> {
    private static final long serialVersionUID = 1;

    /** A coordinator sees a worker a moment before its service starts, so a call waits for that in short naps. */
    private static final long NAP_MILLIS = 20;

    private static final int MAX_NAPS = 250;

    private final UUID coordinator;
    private final byte[] message;

    Call(UUID coordinator, Message message) {
        this.coordinator = coordinator;
        this.message = Wire.encode(message);
    }

    @Override
    public byte[] call() throws InterruptedException {
        WorkerService service = localService();
        for (int naps = 0; service == null && naps < MAX_NAPS; naps++) {
            Thread.sleep(NAP_MILLIS);
            service = localService();
        }
        return Wire.encode(
                service == null
                        ? new Message.Failure("it is still starting")
                        : service.answer(coordinator, Wire.decode(message)));
    }

    private static @Nullable WorkerService localService() {
        return Ignition.localIgnite()
                .cluster()
                .<Class<WorkerService>, WorkerService>nodeLocalMap()
                .get(WorkerService.class);
    }
}

package dev.tinct.cluster;

import java.util.UUID;
import org.apache.ignite.Ignition;
import org.apache.ignite.lang.IgniteCallable;

/** The one compute job that Tinct gives Ignite: it carries a message to a worker's workshop, and the answer back. */
final class Call implements IgniteCallable<byte[]> {
    private static final long serialVersionUID = 1;

    private final UUID coordinator;
    private final byte[] message;

    Call(UUID coordinator, Message message) {
        this.coordinator = coordinator;
        this.message = Wire.encode(message);
    }

    @Override
    public byte[] call() {
        Workshop workshop = Ignition.localIgnite()
                .cluster()
                .<Class<Workshop>, Workshop>nodeLocalMap()
                .get(Workshop.class);
        return Wire.encode(
                workshop == null
                        ? new Message.Failure("it is still starting")
                        : workshop.answer(coordinator, Wire.decode(message)));
    }
}

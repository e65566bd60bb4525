package dev.tinct.control.internal;

/** A switch that a hot loop may ask at every step. It counts only its first use. One thread uses an instance. */
public final class HotSwitch {
    private final Controls controls;
    private final Param technique;
    private final boolean on;
    private boolean counted;

    public HotSwitch(Controls controls, Param technique) {
        this.controls = controls;
        this.technique = technique;
        on = controls.isOn(technique);
    }

    public boolean use() {
        if (on && !counted) {
            counted = controls.use(technique);
        }
        return on;
    }
}

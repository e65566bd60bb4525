package dev.tinct.control.internal.saving;

import java.time.Duration;

/**
 * When to save. A young run saves often, so that it gets somewhere even if it is killed every second; then the gaps
 * grow with its age. An improvement is saved at once. Both wait if saving has had more than its share of the time, but
 * only until the age has doubled: those saves are few, and let short runs of a large search add up.
 */
final class SaveSchedule {
    /** The gap at the start. Shorter loses less to an early kill, and waits for the disk more often. */
    private static final Duration SHORTEST_GAP = Duration.ofMillis(250);

    /** The most that a kill can lose, whatever a save costs. */
    private static final Duration LONGEST_GAP = Duration.ofSeconds(30);

    /** The age of a run over its gap. More loses less to a kill, and saves more often. */
    private static final int AGE_PER_GAP = 4;

    /** The age of a run over the time that saving may have taken. */
    private static final int AGE_PER_COST = 100;

    /** What saving may take beyond that share. Without it, the first saves of a cold JVM would put off the next. */
    private static final Duration ADVANCE = Duration.ofMillis(150);

    /**
     * The least gap over the cost of the save before it, where saving is beyond its share. Less slows a young run more.
     */
    private static final int GAP_PER_COST = 4;

    private Duration lastCost = Duration.ZERO;
    private Duration lastSave = Duration.ZERO;
    private Duration cost = Duration.ZERO;

    boolean isDue(Duration age, boolean improved) {
        Duration gap = age.minus(lastSave);
        boolean wanted = improved || (reaches(gap, SHORTEST_GAP) && reaches(gap, age.dividedBy(AGE_PER_GAP)));
        boolean affordable = reaches(ADVANCE.plus(age.dividedBy(AGE_PER_COST)), cost);
        boolean doubled = reaches(gap, lastSave) && reaches(gap, lastCost.multipliedBy(GAP_PER_COST));
        return (wanted && (affordable || doubled)) || reaches(gap, LONGEST_GAP);
    }

    void saved(Duration age, Duration work) {
        lastSave = age;
        lastCost = work;
        cost = cost.plus(work);
    }

    private static boolean reaches(Duration time, Duration limit) {
        return time.compareTo(limit) >= 0;
    }
}

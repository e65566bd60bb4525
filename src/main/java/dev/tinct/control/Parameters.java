package dev.tinct.control;

import dev.tinct.control.internal.Param;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * The techniques that a search uses, and the sizes at which they start. They change how long it takes, and never whether
 * its answer is right. Instances are immutable.
 *
 * <pre>{@code
 * Parameters parameters = Parameters.preset("textbook").with("stabilization.smoothing", true);
 * }</pre>
 */
public final class Parameters {
    private static final Parameters DEFAULTS = new Parameters(Map.of(), List.of());

    private static final List<Parameter> ALL =
            Arrays.stream(Param.values()).map(Parameter::new).toList();

    private final Map<String, Object> changes;
    private final List<String> warnings;

    private Parameters(Map<String, Object> changes, List<String> warnings) {
        this.changes = changes;
        this.warnings = warnings;
    }

    /** Returns the defaults, under which every switch is on. */
    public static Parameters defaults() {
        return DEFAULTS;
    }

    /**
     * Returns {@code default}, or {@code textbook}: plain column generation on GLOP, exact pricing and Ryan-Foster
     * branching from a greedy solution, and nothing else. The independent set solver keeps its own techniques.
     *
     * @throws IllegalArgumentException if there is no such preset
     */
    public static Parameters preset(String name) {
        return switch (name) {
            case "default" -> DEFAULTS;
            case "textbook" -> textbook();
            default ->
                throw new IllegalArgumentException("there is no preset '" + name + "'; choose default or textbook");
        };
    }

    private static Parameters textbook() {
        Set<Param> kept = EnumSet.of(Param.DSATUR, Param.FIRST_COVER, Param.BRANCH_AND_PRICE);
        Parameters plain = DEFAULTS.with(Param.LP_SOLVER.key, "glop");
        for (Param param : Param.values()) {
            if (param.isSwitch() && !kept.contains(param) && !param.key.startsWith("mwis.")) {
                plain = plain.with(param.key, false);
            }
        }
        return plain;
    }

    /** Returns the table of all parameters. */
    public static List<Parameter> all() {
        return ALL;
    }

    /**
     * Returns these parameters with one changed. The value may be given as its text. A name that an earlier version had
     * and this one has retired changes nothing, and adds to the {@link #warnings}.
     *
     * @throws IllegalArgumentException if the name is unknown or the value is not allowed
     */
    public Parameters with(String name, Object value) {
        return with(name, value, Param.RETIRED);
    }

    Parameters with(String name, Object value, Map<String, String> retired) {
        if (retired.containsKey(name)) {
            String warning = "the parameter " + name + " no longer has an effect: " + retired.get(name);
            return new Parameters(
                    changes,
                    Stream.concat(warnings.stream(), Stream.of(warning))
                            .distinct()
                            .toList());
        }
        Parameter parameter = new Parameter(find(name));
        Map<String, Object> changed = new TreeMap<>(changes);
        changed.put(name, parameter.parse(value.toString().strip()));
        changed.remove(name, parameter.defaultValue());
        return new Parameters(Collections.unmodifiableMap(changed), warnings);
    }

    /**
     * Returns a value, of the type of its {@linkplain Parameter#defaultValue default}.
     *
     * @throws IllegalArgumentException if the name is unknown
     */
    public Object get(String name) {
        return changes.getOrDefault(name, find(name).defaultValue);
    }

    private static Param find(String name) {
        return Param.named(name).orElseThrow(() -> new IllegalArgumentException(unknown(name)));
    }

    private static String unknown(String name) {
        LevenshteinDistance typos = LevenshteinDistance.getDefaultInstance();
        List<String> near = Arrays.stream(Param.values())
                .map(param -> param.key)
                .filter(key -> key.endsWith("." + name) || typos.apply(key, name) <= 2)
                .toList();
        return "there is no parameter '" + name + "'"
                + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?");
    }

    /** Returns the values that differ from the defaults, by name. */
    public Map<String, Object> changes() {
        return changes;
    }

    /** Returns a sentence for each retired name that was given. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && changes.equals(that.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }

    @Override
    public String toString() {
        return changes.isEmpty() ? "defaults" : changes.toString();
    }
}

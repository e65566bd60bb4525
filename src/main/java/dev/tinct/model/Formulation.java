package dev.tinct.model;

import dev.tinct.graph.Graph;
import dev.tinct.model.linear.ModelSize;
import java.util.Locale;

/** The compact formulations, which need nothing but a graph and a number of colors. */
public enum Formulation {
    BOOLEAN,
    RELAXED,
    INTEGER,
    ASSIGNMENT;

    /** Returns the size of the model without building it. */
    public ModelSize size(Graph graph, int colors) {
        return switch (this) {
            case BOOLEAN -> BooleanModel.size(graph, colors);
            case RELAXED -> RelaxedModel.size(graph, colors);
            case INTEGER -> IntegerModel.size(graph);
            case ASSIGNMENT -> AssignmentModel.size(graph, colors);
        };
    }

    /** Builds the model with this many colors, at least 1; for the assignment model they are the most it may use. */
    public ColoringModel build(Graph graph, int colors) {
        if (colors < 1) {
            throw new IllegalArgumentException("a model needs at least 1 color, not " + colors);
        }
        return switch (this) {
            case BOOLEAN -> new BooleanModel(graph, colors);
            case RELAXED -> new RelaxedModel(graph, colors);
            case INTEGER -> new IntegerModel(graph, colors);
            case ASSIGNMENT -> new AssignmentModel(graph, colors);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

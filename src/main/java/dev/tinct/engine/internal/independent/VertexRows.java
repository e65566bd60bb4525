package dev.tinct.engine.internal.independent;

import dev.tinct.engine.Column;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The row that each vertex holds, and the way back from rows to vertices. */
public final class VertexRows {
    private final int[] rowOf;
    private final Int2ObjectMap<IntList> verticesIn = new Int2ObjectOpenHashMap<>();

    private VertexRows(int[] rowOf) {
        this.rowOf = rowOf;
        for (int v = 0; v < rowOf.length; v++) {
            if (rowOf[v] < 0) {
                throw new IllegalArgumentException("rows count from 0, but vertex " + v + " has the row " + rowOf[v]);
            }
            verticesIn.computeIfAbsent(rowOf[v], row -> new IntArrayList(1)).add(v);
        }
    }

    /** Gives vertex v the row v. */
    public static VertexRows own(int vertexCount) {
        return new VertexRows(IntStream.range(0, vertexCount).toArray());
    }

    public static VertexRows of(int[] rowByVertex) {
        return new VertexRows(rowByVertex.clone());
    }

    int rowOf(int vertex) {
        return rowOf[vertex];
    }

    IntList verticesIn(int row) {
        return verticesIn.getOrDefault(row, IntList.of());
    }

    /** Tells whether no two vertices share a row. */
    boolean areDistinct() {
        return verticesIn.size() == rowOf.length;
    }

    /** Returns the column of some vertices. It names them only if its rows do not. */
    Column named(Column column, int[] vertices) {
        return areDistinct()
                ? column
                : column.withValue(Arrays.stream(vertices).sorted().boxed().toList());
    }

    /** Returns the vertices of a column, as far as its rows and its value tell. */
    public int[] verticesOf(Column column) {
        List<?> named = column.value(List.class).orElse(List.of());
        IntArrayList vertices = new IntArrayList(column.size());
        for (int i = 0; i < column.size(); i++) {
            IntList choices = verticesIn(column.row(i));
            for (int j = 0; j < choices.size(); j++) {
                if (choices.size() == 1 || named.contains(choices.getInt(j))) {
                    vertices.add(choices.getInt(j));
                }
            }
        }
        return vertices.toIntArray();
    }
}

package dev.tinct.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds vertices to a draft as their names first appear. */
final class VertexNames {
    private final Draft draft;
    private final Map<String, Integer> vertices = new LinkedHashMap<>();

    VertexNames(Draft draft) {
        this.draft = draft;
    }

    int vertex(String name) throws InputException {
        Integer v = vertices.get(name);
        if (v == null) {
            v = draft.addVertex();
            vertices.put(name, v);
        }
        return v;
    }

    boolean has(String name) {
        return vertices.containsKey(name);
    }

    List<String> all() {
        return new ArrayList<>(vertices.keySet());
    }

    void finish() {
        draft.names(all());
    }
}

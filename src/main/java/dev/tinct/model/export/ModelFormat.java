package dev.tinct.model.export;

import dev.tinct.model.linear.LinearModel;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** The file formats of a linear model. */
public enum ModelFormat {
    /** The CPLEX LP format. */
    LP("\\ "),
    /** The free MPS format. */
    MPS("* "),
    /** A GAMS program in scalar form. */
    GAMS("* "),
    /** DIMACS CNF, for a model that only says that at most one, or exactly one, of some binary variables is 1. */
    CNF("c ");

    /** Readers limit the length of a line, even of a comment. */
    private static final int MAX_COMMENT = 200;

    private final String commentMark;

    ModelFormat(String commentMark) {
        this.commentMark = commentMark;
    }

    /** Writes a comment on one line; comments go before the model. */
    public void writeComment(String text, Writer out) throws IOException {
        StringBuilder line = new StringBuilder(commentMark);
        text.codePoints().limit(MAX_COMMENT).forEach(c -> line.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        out.append(line).append('\n');
    }

    public void write(LinearModel model, Writer out) throws IOException {
        switch (this) {
            case LP -> new LpWriter(model, out).write();
            case MPS -> new MpsWriter(model, out).write();
            case GAMS -> new GamsWriter(model, out).write();
            case CNF -> new CnfWriter(model, out).write();
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

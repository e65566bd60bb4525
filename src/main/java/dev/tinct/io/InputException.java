package dev.tinct.io;

import java.io.IOException;

/** Input that cannot be read. The message is fit to show as it is: {@code file:line: problem; remedy}. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    /** The file's name. */
    private final String file;
    /** The line, or 0. */
    private final long line;
    /** What is wrong. */
    private final String problem;
    /** What to do. */
    private final String remedy;

    /**
     * Describes a fault in the input.
     *
     * @param file the file's name, as the user gave it
     * @param line the line, counted from 1, or 0 if the fault is in no one line
     * @param problem what is wrong
     * @param remedy what to do about it
     */
    public InputException(String file, long line, String problem, String remedy) {
        super(file + (line > 0 ? ":" + line : "") + ": " + problem + "; " + remedy);
        this.file = file;
        this.line = line;
        this.problem = problem;
        this.remedy = remedy;
    }

    /** Returns the file's name, as the user gave it. */
    public String file() {
        return file;
    }

    /** Returns the line, counted from 1, or 0 if the fault is in no one line. */
    public long line() {
        return line;
    }

    /** Returns what is wrong. */
    public String problem() {
        return problem;
    }

    /** Returns what to do about it. */
    public String remedy() {
        return remedy;
    }
}

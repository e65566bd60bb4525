package dev.tinct.proof;

/** A certificate is malformed or does not prove its claim. The message names the line, the step and the cause. */
public final class InvalidCertificateException extends Exception {
    private static final long serialVersionUID = 1;

    InvalidCertificateException(String message) {
        super(message);
    }
}

package dev.tinct.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * The key of a cluster: a PKCS #12 file with one private key and its self-signed certificate. Every member shows that
 * certificate, and trusts no other.
 */
final class Key {
    private static final String ALIAS = "tinct";

    /** The format demands a password. It is no secret: the file's permissions guard the key. */
    private static final String PASSWORD = "tinct-cluster";

    private Key() {}

    static SSLContext read(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new ClusterException("cannot read the key " + file + "; tinct-cluster-key makes one");
        }
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, PASSWORD.toCharArray());
            if (!store.isKeyEntry(ALIAS) || !(store.getCertificate(ALIAS) instanceof X509Certificate certificate)) {
                throw new GeneralSecurityException("it has no entry named " + ALIAS);
            }
            certificate.checkValidity();
            return context(store, certificate);
        } catch (IOException | GeneralSecurityException e) {
            throw new ClusterException(
                    file + " is no valid key of a cluster (" + e.getMessage() + "); tinct-cluster-key makes one", e);
        }
    }

    private static SSLContext context(KeyStore store, X509Certificate certificate)
            throws GeneralSecurityException, IOException {
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, PASSWORD.toCharArray());
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry(ALIAS, certificate);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }
}

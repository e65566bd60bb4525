package dev.tinct.cluster;

import java.io.Serializable;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.plugin.CachePluginContext;
import org.apache.ignite.plugin.CachePluginProvider;
import org.apache.ignite.plugin.ExtensionRegistry;
import org.apache.ignite.plugin.IgnitePlugin;
import org.apache.ignite.plugin.PluginConfiguration;
import org.apache.ignite.plugin.PluginContext;
import org.apache.ignite.plugin.PluginProvider;
import org.apache.ignite.plugin.PluginValidationException;
import org.jspecify.annotations.Nullable;

/** Refuses a newcomer of another version. It is an Ignite plugin because only those are asked before a node joins. */
record VersionGuard(String version) implements PluginProvider<PluginConfiguration> {
    static final String ATTRIBUTE = "tinct.version";

    private static final Pattern REFUSAL = Pattern.compile("the cluster runs Tinct .* on every machine");

    /** Returns the refusal that Ignite has wrapped in a message of its own, if that is what it is. */
    static Optional<String> refusalIn(String message) {
        Matcher refusal = REFUSAL.matcher(message);
        return refusal.find() ? Optional.of(refusal.group()) : Optional.empty();
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract, and Ignite calls it for a node that brings no plugin data.
    public void validateNewNode(ClusterNode node) {
        Object theirs = node.attribute(ATTRIBUTE);
        if (!version.equals(theirs)) {
            String refusal = "the cluster runs Tinct " + version + " and refuses " + theirs
                    + "; install the same version on every machine";
            throw new PluginValidationException(refusal, refusal, node.id());
        }
    }

    @Override
    public String name() {
        return "tinct";
    }

    @Override
    public String copyright() {
        return "";
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T extends IgnitePlugin> T plugin() {
        return (T) new IgnitePlugin() {};
    }

    @Override
    public void initExtensions(PluginContext context, ExtensionRegistry registry) {}

    @Override
    public <T> @Nullable T createComponent(PluginContext context, Class<T> type) {
        return null;
    }

    @Override
    @SuppressWarnings("rawtypes")
    public @Nullable CachePluginProvider createCacheProvider(CachePluginContext context) {
        return null;
    }

    @Override
    public void start(PluginContext context) {}

    @Override
    public void stop(boolean cancel) {}

    @Override
    public void onIgniteStart() {}

    @Override
    public void onIgniteStop(boolean cancel) {}

    @Override
    public @Nullable Serializable provideDiscoveryData(UUID node) {
        return null;
    }

    @Override
    public void receiveDiscoveryData(UUID node, Serializable data) {}
}

package dev.underway.api.net;

import org.osgi.annotation.versioning.ConsumerType;

/** A component whose methods with {@link Remote} are remote calls. {@link Network#call} makes one. */
@ConsumerType
public interface RemoteCalls {}

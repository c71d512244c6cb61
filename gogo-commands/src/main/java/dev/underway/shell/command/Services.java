package dev.underway.shell.command;

import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Finds a service only when a command needs it, so that its bundle costs nothing until then. */
record Services(BundleContext context) {
    /** Throws {@link Refused} with the given words if the game runs without that bundle. */
    <T> T get(Class<T> type, String without) {
        ServiceReference<T> reference = context.getServiceReference(type);
        T service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new Refused(without);
        }
        return service;
    }
}

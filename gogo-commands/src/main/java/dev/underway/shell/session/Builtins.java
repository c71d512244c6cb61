package dev.underway.shell.session;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.BundleContext;

/** Offers Gogo JLine's own commands, as its activator and its profile would, until it is closed. */
final class Builtins implements AutoCloseable {
    private final CommandProcessorImpl processor;
    private final Converter converter;
    private final List<Object> targets = new ArrayList<>();

    Builtins(BundleContext context, CommandProcessor gogo) {
        BundleContext framework = context.getBundle(0).getBundleContext();
        processor = (CommandProcessorImpl) gogo;
        converter = new Converters(framework);
        processor.addConverter(converter);
        offer(new Builtin(), "format getopt new set tac type jobs fg bg history keymap setopt unsetopt");
        offer(new Procedural(), "each if not throw try until while break continue");
        offer(new Posix(gogo), "cat echo grep sort sleep cd pwd ls less watch nano head tail clear wc date ttop");
        processor.addCommand("context", framework, BundleContext.class);
        processor.addCommand("system", System.class);
        targets.addAll(List.of(framework, System.class));
    }

    private void offer(Object target, String functions) {
        targets.add(target);
        Pattern.compile(" ").splitAsStream(functions).forEach(name -> processor.addCommand("gogo", target, name));
    }

    @Override
    public void close() {
        targets.forEach(processor::removeCommand);
        processor.removeConverter(converter);
    }
}

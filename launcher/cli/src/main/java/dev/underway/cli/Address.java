package dev.underway.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say where the game listens. */
final class Address {
    private static final int USUAL_PORT = 8080;

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = Port.class,
            description = "The port of the page; 0 picks a free one. Default: " + USUAL_PORT + " if it is free.")
    private @Nullable Integer port;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            converter = Host.class,
            description = "The address to listen on. Default: 127.0.0.1, this machine only.")
    private String bind = "127.0.0.1";

    String bind() {
        return bind;
    }

    int port() {
        if (port != null) {
            return port;
        }
        try (ServerSocket probe = new ServerSocket(USUAL_PORT, 1, InetAddress.getByName(bind))) {
            return probe.getLocalPort();
        } catch (IOException taken) {
            return 0;
        }
    }

    static final class Port implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
                throw new TypeConversionException("'" + text + "' is not a number from 0 to 65535");
            }
            return Integer.valueOf(text);
        }
    }

    /** An empty address would mean every interface to the server. */
    static final class Host implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (text.isBlank()) {
                throw new TypeConversionException("the address is empty");
            }
            return text.strip();
        }
    }
}

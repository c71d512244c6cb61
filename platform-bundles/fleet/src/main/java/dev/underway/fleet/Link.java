package dev.underway.fleet;

import dev.underway.shared.hash.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jgroups.Address;
import org.jgroups.BytesMessage;
import org.jgroups.JChannel;
import org.jgroups.Message;
import org.jgroups.Receiver;
import org.jgroups.View;
import org.jgroups.blocks.MessageDispatcher;
import org.jgroups.blocks.RequestOptions;
import org.jgroups.blocks.ResponseMode;
import org.jgroups.util.Rsp;
import org.jgroups.util.RspList;
import org.jspecify.annotations.Nullable;

/** The two questions that servers ask each other: how are you, given this order; and give me a part of this file. */
final class Link implements AutoCloseable {
    private static final int PART_BYTES = 512 * 1024;
    private static final long MAX_FILE_BYTES = 1L << 30;
    private static final long REPORT_MILLIS = 5_000;
    private static final long PART_MILLIS = 30_000;

    /** This server's side. JGroups's threads. */
    interface Answers {
        Report report(Order theirs, boolean withMods) throws IOException;

        Optional<Path> file(String hash);

        void viewChanged();
    }

    /**
     * One round of asking everyone.
     *
     * @param reports the oldest member's first, which is the coordinator's
     * @param silent the members that gave none
     */
    record Poll(List<Report> reports, List<String> silent) {}

    private final JChannel channel;
    private final MessageDispatcher dispatcher;

    Link(JChannel channel, Answers answers) {
        this.channel = channel;
        this.dispatcher = new MessageDispatcher(channel, message -> answer(message, answers));
        dispatcher.setReceiver(new Receiver() {
            @Override
            public void viewAccepted(View view) {
                answers.viewChanged();
            }
        });
    }

    void connect() throws Exception {
        channel.connect("underway-fleet");
    }

    /** Empty once it is closed. */
    String coordinator() {
        return members().stream().findFirst().map(Address::toString).orElse("");
    }

    boolean coordinates() {
        return members().indexOf(channel.getAddress()) == 0;
    }

    Poll poll(Order order, boolean withMods) throws IOException {
        List<Address> members = members();
        Message question = new BytesMessage(
                null, new Wire().put(order).put("with-mods", withMods).bytes());
        RspList<byte[]> answers = call(() ->
                dispatcher.castMessage(members, question, options(REPORT_MILLIS).anycasting(true)));
        Poll poll = new Poll(new ArrayList<>(), new ArrayList<>());
        for (Address member : members) {
            Rsp<byte[]> answer = answers == null ? null : answers.get(member);
            if (answer == null || answer.getValue() == null) {
                poll.silent().add(member.toString());
            } else {
                poll.reports().add(Wire.of(answer.getValue()).report(order));
            }
        }
        return poll;
    }

    /** Writes the file with this SHA-256 from whichever server has it. Those named are asked first, in a random order. */
    void download(String hash, Path target, Collection<String> likely) throws IOException {
        List<Address> others = new ArrayList<>(members());
        others.remove(channel.getAddress());
        Collections.shuffle(others);
        Set<String> first = Set.copyOf(likely);
        others.sort(Comparator.comparing(member -> !first.contains(member.toString())));
        IOException failure = new IOException("no server in reach has the file " + hash);
        for (Address member : others) {
            try {
                if (copy(member, hash, target) && Sha256.hex(target).equals(hash)) {
                    return;
                }
            } catch (IOException broken) {
                failure = broken;
            }
        }
        throw failure;
    }

    @Override
    public void close() {
        channel.close();
        dispatcher.stop();
    }

    private boolean copy(Address member, String hash, Path target) throws IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            for (long offset = 0; offset <= MAX_FILE_BYTES; offset += PART_BYTES) {
                Message question = new BytesMessage(
                        member,
                        new Wire().put("file", hash).put("offset", offset).bytes());
                byte[] part = call(() -> dispatcher.sendMessage(question, options(PART_MILLIS)));
                if (part == null) {
                    return false;
                }
                out.write(part);
                if (part.length < PART_BYTES) {
                    return true;
                }
            }
            return false;
        }
    }

    /** No answer at all stands for a file that is not here, and for a question that cannot be understood or kept. */
    private static byte @Nullable [] answer(Message message, Answers answers) {
        try {
            Wire question = Wire.of(Arrays.copyOfRange(
                    message.getArray(), message.getOffset(), message.getOffset() + message.getLength()));
            if (!question.has("file")) {
                Order theirs = question.order();
                return new Wire()
                        .put(answers.report(theirs, question.flag("with-mods")), theirs)
                        .bytes();
            }
            Optional<Path> file = answers.file(question.hash("file"));
            if (file.isEmpty()) {
                return null;
            }
            try (InputStream in = Files.newInputStream(file.get())) {
                in.skipNBytes(question.number("offset"));
                return in.readNBytes(PART_BYTES);
            }
        } catch (IOException cannot) {
            return null;
        }
    }

    private List<Address> members() {
        View view = channel.getView();
        return view == null ? List.of() : view.getMembers();
    }

    private static RequestOptions options(long millis) {
        return new RequestOptions(ResponseMode.GET_ALL, millis).flags(Message.Flag.OOB);
    }

    private static <T> @Nullable T call(Callable<T> request) throws IOException {
        try {
            return request.call();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new java.io.InterruptedIOException("it was interrupted");
        } catch (Exception failure) {
            throw new IOException("another server did not answer (" + failure + ")", failure);
        }
    }
}

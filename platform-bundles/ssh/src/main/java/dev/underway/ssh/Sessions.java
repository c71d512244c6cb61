package dev.underway.ssh;

import java.io.IOException;
import org.apache.sshd.common.channel.Channel;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.channel.ChannelSessionFactory;

/**
 * Sends a command's exit status before the end of its output. SSHD sends it after, and a client whose own input has
 * ended may close the channel in between, and report 255.
 */
final class Sessions extends ChannelSessionFactory {
    @Override
    public Channel createChannel(Session session) {
        return new ChannelSession() {
            @Override
            protected void closeShell(int status, boolean immediately) throws IOException {
                if (!isClosing()) {
                    sendExitStatus(status);
                }
                super.closeShell(status, immediately);
            }
        };
    }
}

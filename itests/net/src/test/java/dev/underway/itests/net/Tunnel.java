package dev.underway.itests.net;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands between a peer and a server on loopback, as a router would: it can block UDP, and keeps a copy of what passes. */
final class Tunnel implements AutoCloseable {
    final List<byte[]> datagramsUp = new CopyOnWriteArrayList<>();
    final ByteArrayOutputStream streamUp = new ByteArrayOutputStream();
    final ByteArrayOutputStream streamDown = new ByteArrayOutputStream();
    volatile boolean blocksUdp;
    private final ServerSocket tcp = new ServerSocket(0, 1, Session.HERE);
    private final DatagramSocket udp = new DatagramSocket(tcp.getLocalPort(), Session.HERE);
    private final InetSocketAddress server;

    private interface Work {
        void run() throws IOException;
    }

    Tunnel(int port) throws IOException {
        server = new InetSocketAddress(Session.HERE, port);
        inBackground(this::passStream);
        inBackground(this::passDatagrams);
    }

    int port() {
        return tcp.getLocalPort();
    }

    void toServer(byte[] datagram) throws IOException {
        udp.send(new DatagramPacket(datagram, datagram.length, server));
    }

    @Override
    public void close() throws IOException {
        udp.close();
        tcp.close();
    }

    private void passStream() throws IOException {
        try (Socket near = tcp.accept();
                Socket far = new Socket(server.getAddress(), server.getPort())) {
            near.setTcpNoDelay(true);
            far.setTcpNoDelay(true);
            inBackground(() -> copy(far, near, streamDown));
            copy(near, far, streamUp);
        }
    }

    private void passDatagrams() throws IOException {
        SocketAddress peer = null;
        while (true) {
            DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);
            udp.receive(packet);
            if (blocksUdp) {
                continue;
            }
            boolean down = packet.getSocketAddress().equals(server);
            if (!down) {
                peer = packet.getSocketAddress();
                datagramsUp.add(Arrays.copyOf(packet.getData(), packet.getLength()));
            }
            packet.setSocketAddress(down ? peer : server);
            udp.send(packet);
        }
    }

    private static void copy(Socket from, Socket to, OutputStream kept) throws IOException {
        byte[] buffer = new byte[8192];
        for (int count = from.getInputStream().read(buffer);
                count >= 0;
                count = from.getInputStream().read(buffer)) {
            kept.write(buffer, 0, count);
            to.getOutputStream().write(buffer, 0, count);
        }
        to.shutdownOutput();
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException closed) {
                        // The test is over.
                    }
                },
                "tunnel");
        thread.setDaemon(true);
        thread.start();
    }
}

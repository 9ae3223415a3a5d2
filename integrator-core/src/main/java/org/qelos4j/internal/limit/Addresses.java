package org.qelos4j.internal.limit;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;

/** Tells which addresses count as one client. */
final class Addresses {
    private static final int NETWORK_BYTES = 8;

    private Addresses() {}

    /** An IPv4 address without any port, or the /64 of an IPv6 one, since a single line is given a whole /64. */
    static String clientOf(String address) {
        if (address.indexOf(':') == address.lastIndexOf(':')) {
            int port = address.indexOf(':');
            return port < 0 ? address : address.substring(0, port);
        }
        String bare = address.replaceFirst("^\\[", "").replaceFirst("[%\\]].*", "");
        try {
            // In brackets it has to be a literal, so no name is looked up.
            InetAddress parsed = InetAddress.getByName("[" + bare + "]");
            return parsed instanceof Inet6Address
                    ? HexFormat.of().formatHex(parsed.getAddress(), 0, NETWORK_BYTES) + "/64"
                    : parsed.getHostAddress();
        } catch (UnknownHostException notAnAddress) {
            return address;
        }
    }
}

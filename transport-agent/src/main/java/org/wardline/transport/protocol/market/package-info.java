/** The default protocol: tariffs and quotes go out, and bids and values come back. */
package org.wardline.transport.protocol.market;

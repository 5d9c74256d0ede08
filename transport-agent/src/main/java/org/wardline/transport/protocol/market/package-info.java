/**
 * The market, which is the default protocol, and the simpler market of a repair. Tariffs and quotes
 * go out, and bids and values come back.
 */
package org.wardline.transport.protocol.market;

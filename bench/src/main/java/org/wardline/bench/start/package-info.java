/** What the market, the peers and the bound all start from. */
package org.wardline.bench.start;

/** Who holds which seats, and the vehicles that carry them. */
package org.wardline.transport.plan;

/** Turns settled weeks into charges and totals, exactly once. */
package org.wardline.transport.billing;

/** Compares a supplier's invoice with what the hospital owes. */
package org.wardline.planning.invoice;

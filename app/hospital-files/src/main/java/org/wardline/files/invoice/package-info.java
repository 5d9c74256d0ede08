/** Reads a supplier's invoice. */
package org.wardline.files.invoice;

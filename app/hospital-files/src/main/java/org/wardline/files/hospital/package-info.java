/** The tables that hold for the whole hospital: settings, shifts, towns, fares, lines and rules. */
package org.wardline.files.hospital;

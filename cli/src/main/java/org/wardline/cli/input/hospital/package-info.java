/** The tables that hold for the whole hospital: settings, shifts, towns, fares and rules. */
package org.wardline.cli.input.hospital;

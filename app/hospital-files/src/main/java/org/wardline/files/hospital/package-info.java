/** The hospital's tables: settings, shifts, towns, fares, lines, fees, rules and agencies. */
package org.wardline.files.hospital;

/** The solve command: one rostering problem by itself, with no transport and no negotiation. */
package org.wardline.cli.solve;

/** The command that hands out the nurses' preference pages before any run. */
package org.wardline.cli.preferences;

/** The commands that negotiate. */
package org.wardline.cli.run;

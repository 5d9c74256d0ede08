/** The options that several commands share. */
package org.wardline.cli.options;

/** Tunes the Java runtime to the work of a command. */
package org.wardline.cli.jvm;

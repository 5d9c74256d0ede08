/** The command line: options in, one use case called, words and an exit code out. */
package org.wardline.cli;

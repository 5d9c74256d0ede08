/** What a command prints, and its exit code. */
package org.wardline.cli.terminal;

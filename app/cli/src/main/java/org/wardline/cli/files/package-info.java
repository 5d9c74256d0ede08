/** The commands that write and check a hospital's files. */
package org.wardline.cli.files;

/** The commands that read a run's log. None of them publishes anything. */
package org.wardline.cli.replay;

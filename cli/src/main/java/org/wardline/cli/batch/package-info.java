/** The weekly batch: submit a week, see it through, and report. */
package org.wardline.cli.batch;

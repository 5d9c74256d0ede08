/** The commands for accounts, which work from the billing topics alone. */
package org.wardline.cli.billing;

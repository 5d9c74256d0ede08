/** Shows and exports what the billing topics hold for a week. */
package org.wardline.cli.billing;

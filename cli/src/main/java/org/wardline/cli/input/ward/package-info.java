/** The tables of one ward: staff, demand, requests and history. */
package org.wardline.cli.input.ward;

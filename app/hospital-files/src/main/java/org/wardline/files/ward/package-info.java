/** The tables of one ward: staff, demand, requests, pins, history and solver. */
package org.wardline.files.ward;

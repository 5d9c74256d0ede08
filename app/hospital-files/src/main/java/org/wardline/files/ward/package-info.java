/** The tables of one ward: staff, demand, requests, pins, rotation, history and solver. */
package org.wardline.files.ward;

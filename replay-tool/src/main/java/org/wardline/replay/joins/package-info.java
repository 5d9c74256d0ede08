/** Checks the hard rules across joins: the places where one published plan gives way to another. */
package org.wardline.replay.joins;

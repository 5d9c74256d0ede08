/** The Curtois and Qu shift scheduling benchmark, as a model. */
package org.wardline.rostering.benchmark;

/**
 * From a picture to a mask. {@link ept.image.Picture} and {@link ept.image.Palette} are supported.
 * The work is done by {@code io}, {@code mask} and {@code trace}, each of which uses only those
 * before it.
 */
package ept.image;

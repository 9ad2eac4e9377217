/** Axes, threads and ImgLib2 images. Nothing up to here touches ImageJ. */
package stabilitymaps.internal.map;

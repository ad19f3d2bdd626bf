/** Of a picture whose colours are taken. The largest sensors in phones and cameras have 200 megapixels. */
export const MOST = { megabytes: 250, megapixels: 250 };
export const PICTURE_FORMATS = 'PNG, JPEG, WebP, GIF, TIFF or AVIF';

/** The colour of carpets and banners, or of crystals and caps. */
export const HUES = ['crimson', 'amber', 'emerald', 'azure', 'violet'] as const;
export type Hue = (typeof HUES)[number];

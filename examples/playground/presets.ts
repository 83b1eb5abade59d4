export const presets = {
  Arrive: `{
  topBottom: { opacity: 0, scale: 0.4, rotate: -90 },
  centerCenter: {
    opacity: 1,
    scale: [1.2, 'easeOutBack'],
    rotate: 0,
    backgroundColor: '#e8481c',
  },
  bottomTop: { scale: 0.7, backgroundColor: '#2b4a8b' },
}`,
  Bounce: `{
  ease: 'easeOutBounce',
  bottomBottom: { x: -90, borderRadius: '8%' },
  topTop: { x: 90, borderRadius: '50%' },
}`,
  Focus: `{
  // Percent keys are shares of the way across.
  '10%': { filter: 'blur(14px)', skewX: 25 },
  '45%': { filter: 'blur(0px)', skewX: 0 },
  '55%': { filter: 'blur(0px)', skewX: 0 },
  '90%': { filter: 'blur(14px)', skewX: -25 },
}`,
  Typo: `{
  // One key is skipped. The others still work.
  topBotom: { opacity: 0 },
  bottomBottom: { rotate: 0 },
  topTop: { rotate: 180 },
}`,
};

export type PresetName = keyof typeof presets;

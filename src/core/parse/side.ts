export type Side = 'left' | 'right';

export const SIDES = ['left', 'right'] as const;

export function otherSide(side: Side): Side {
  return side === 'left' ? 'right' : 'left';
}

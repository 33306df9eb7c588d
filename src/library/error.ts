import type * as Api from './api';

type Place = Pick<Api.StructuralDiffError, 'side' | 'position' | 'path'>;

export class StructuralDiffError extends Error implements Api.StructuralDiffError {
  declare readonly side?: Place['side'];
  declare readonly position?: Place['position'];
  declare readonly path?: Place['path'];

  constructor(
    readonly code: Api.ErrorCode,
    message: string,
    place: Place = {},
  ) {
    super(message);
    Object.assign(this, Object.fromEntries(Object.entries(place).filter(([, value]) => value !== undefined)));
  }
}

StructuralDiffError.prototype.name = 'StructuralDiffError';

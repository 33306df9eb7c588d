export const enum Exit {
  Equal = 0,
  Different = 1,
  Trouble = 2,
}

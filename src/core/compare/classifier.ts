// Says what one place is: a difference, something that a rule hid, or neither.

import type { JsonDocument } from '../parse/document';
import { Kind, NONE } from '../parse/node-table';
import { rootScope, type Scope } from '../rules/scope';
import type { Excuse } from './excuses';
import type { Place } from './place';
import { Slot } from './presentation/alignment';
import { Equality } from './verdict/equality';

const STRICT_RULES = { arrays: 'positional' } as const;

export class Classifier {
  /** Tells whether values that are left out differ at all. */
  private strict: Equality | undefined = undefined;

  constructor(private readonly equality: Equality) {}

  /** `isEqual` is for two values that are known to be. */
  classify(place: Place, isEqual = false): Place {
    const { state } = place;
    if (state === Slot.Paired || state === Slot.MovedTo) this.classifyPair(place, isEqual);
    else if (state === Slot.Added) place.kind = 'added';
    else if (state === Slot.Removed) place.kind = 'removed';
    else if (state === Slot.Ignored) place.excuse = this.omissionAt(place);
    else if (state === Slot.ExtraInSubset) place.excuse = 'subset';
    else if (state === Slot.RepeatInSet) place.excuse = 'repeat';
    if (this.isRespelled(place)) place.excuse ??= 'ignoreKeyCase';
    return place;
  }

  /** What `classify` would say of two members that count, are scalars and are known to be equal. It needs no place. */
  excuseOfEqualMembers(a: number, b: number, scope: Scope): Excuse | undefined {
    const { left, right, members } = this.equality;
    const excuse = left.scalars.excuse(a, right.scalars, b, scope);
    return excuse ?? (members.areSpelledAlike(a, b) ? undefined : 'ignoreKeyCase');
  }

  /** For two containers whose children were compared: whether it is hidden that one or both are written as strings. */
  embeddingAt({ left: a, right: b, changed }: Place, hidesBeneath: boolean): Excuse | undefined {
    const left = this.equality.left.document;
    const right = this.equality.right.document;
    if (left.isEmbedded(a) !== right.isEmbedded(b)) return 'embeddedJson';
    const isOnlyRewritten = left.isEmbedded(a) && !changed && !hidesBeneath && left.string(a) !== right.string(b);
    return isOnlyRewritten ? 'embeddedJson' : undefined;
  }

  private classifyPair(place: Place, isEqual: boolean): void {
    const { left: a, right: b, scope } = place;
    const { left, right } = this.equality;
    if (place.state === Slot.MovedTo) place.kind = 'moved';
    if (left.scalars.kindOf(a, scope) !== right.scalars.kindOf(b, scope)) place.kind = 'type';
    else if (left.document.isContainer(a)) place.descends = true;
    else if (!isEqual && !this.equality.equal(a, b, scope)) place.kind = 'changed';
    else place.excuse = left.scalars.excuse(a, right.scalars, b, scope);
  }

  private omissionAt({ left: a, right: b }: Place): Excuse | undefined {
    const { left, right } = this.equality;
    if (a === NONE) return right.omissions!.ruleFor(b);
    if (b !== NONE) {
      this.strict ??= new Equality(left.document, right.document, rootScope(STRICT_RULES));
      if (this.strict.equal(a, b, this.strict.root) && embedAlike(left.document, a, right.document, b)) {
        return undefined;
      }
    }
    return left.omissions!.ruleFor(a);
  }

  private isRespelled({ parent, left: a, right: b }: Place): boolean {
    const { left, members } = this.equality;
    if (!parent || a === NONE || b === NONE) return false;
    return left.document.kind[parent.left] === Kind.Object && !members.areSpelledAlike(a, b);
  }
}

/** For two values that are equal once their strings are read: whether those strings are the same too. */
function embedAlike(left: JsonDocument, a: number, right: JsonDocument, b: number): boolean {
  const stringsIn = (document: JsonDocument, top: number): string => {
    const strings: string[] = [];
    for (let node = top; document.original !== document && node < document.next[top]; node++) {
      if (document.isEmbedded(node)) strings.push(document.string(node));
    }
    return strings.sort().join();
  };
  return stringsIn(left, a) === stringsIn(right, b);
}

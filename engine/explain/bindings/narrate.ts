/** What each rule is called, and a sentence or two on what it does to this very pattern. */
import type { BindingInfo } from '../../analysis/report';
import type { Finding, Prose } from '../../base/finding';
import { code } from '../../base/wording';
import { quote, typeCode } from '../../rust/patterns/findings/wording';
import type { BindingMode } from '../../rust/patterns/pattern';
import { modifierSpan } from '../../rust/patterns/reserved-modes';
import type { Surroundings } from '../../rust/patterns/source';
import type { TypedOf } from '../../rust/patterns/typed-pattern';
import { describeBinding } from './binding-at';
import type { Move } from './trace';

export interface Telling {
  /** A few words, for the diagram. */
  readonly rule: Prose;
  readonly title: Prose;
  readonly text: Prose;
}

const BY_DEFAULT: Readonly<Record<BindingMode, string>> = {
  move: 'take their values',
  ref: 'borrow',
  'ref mut': 'borrow mutably',
};

/** `fault` is the error that rustc reports for this part, where it has one. */
export function tell(where: Surroundings, move: Move, fault: Finding | undefined): Telling {
  const { pattern, place, inherited } = move;
  const text = quote(where, pattern.span);
  if (move.peels) return tellPeeling(text, move);
  const kept = inherited === 'move' ? '' : ` The default stays ${code(inherited)}.`;
  switch (pattern.kind) {
    case 'binding':
      return tellBinding(where, move, pattern);
    case 'ref':
      return tellReference(where, move);
    case 'variant':
    case 'tuple':
    case 'slice': {
      const name = pattern.kind === 'variant' ? code(pattern.variant.name) : `the ${place.kind}`;
      const hasParts =
        pattern.kind === 'slice'
          ? pattern.prefix.length + pattern.suffix.length > 0 || !!pattern.rest
          : pattern.fields.length > 0;
      if (!hasParts)
        return {
          rule: `match ${name}`,
          title: `${text} binds nothing`,
          text: `${text} fits ${typeCode(place)}, and has no patterns within it.`,
        };
      const parts = pattern.kind === 'slice' ? 'elements' : 'fields';
      return {
        rule: `take ${name} apart`,
        title: `Go into the ${parts} of ${name}`,
        text: `${text} has the shape of ${typeCode(place)}, so each pattern within it meets one of the ${parts}.${kept}`,
      };
    }
    case 'or':
      return {
        rule: 'type each alternative',
        title: 'Each alternative starts from here',
        text: `Every alternative meets ${typeCode(place)} by itself, with the same default. All must give each variable the same type.`,
      };
    case 'deref':
      return {
        rule: 'go through the pointer',
        title: `${code(pattern.keyword)} goes through the pointer`,
        text: `The pattern within meets what ${typeCode(place)} points to. Unlike \`&\`, this leaves the default binding mode as it is.`,
      };
    case 'value':
    case 'range': {
      const takesReference =
        place.kind === 'ref' ? ' A string or a constant may itself be a reference, so it looks through none.' : '';
      return {
        rule: 'compare',
        title: `${text} only compares`,
        text: `The ${typeCode(place)} here is compared with ${text}. Nothing is moved or borrowed.${takesReference}`,
      };
    }
    case 'wild':
      return {
        rule: 'ignore',
        title: `${text} leaves the value alone`,
        text: `${text} is not a variable: the ${typeCode(place)} here is neither moved, copied nor borrowed, whatever the default.`,
      };
    case 'never':
      return {
        rule: 'claim it is empty',
        title: '`!` binds nothing',
        text: `\`!\` states that there is no value of ${typeCode(place)} to bind.`,
      };
    case 'unknown':
      return {
        rule: 'not known',
        title: `${text} cannot be followed`,
        text: `The rules stop here: ${pattern.reason}.`,
      };
    case 'error':
      return {
        rule: 'no rule applies',
        title: fault?.title ?? `${text} has an error`,
        text: fault?.explanation ?? 'No rule applies until the error is fixed.',
      };
  }
}

function tellPeeling(text: Prose, { place, inherited, step: { mode } }: Move): Telling {
  if (place.kind !== 'ref') {
    return {
      rule: 'look through the pointer',
      title: `Look through the ${typeCode(place)}`,
      text: `With deref patterns, ${text} looks through a smart pointer as it does through a reference, but the default binding mode stays ${code(mode)}.`,
    };
  }
  const operator = code(place.mutable ? '&mut' : '&');
  const effect =
    mode !== inherited
      ? `In exchange the default becomes ${code(mode)}: the variables within will ${BY_DEFAULT[mode]}.`
      : `The default stays ${code(mode)}${place.mutable && mode === 'ref' ? ', since nothing behind a shared reference can be borrowed mutably' : ''}.`;
  return {
    rule: `look through ${operator}`,
    title: `Look through the ${operator}`,
    text: `The value is a reference, ${typeCode(place)}, and ${text} is not a reference pattern, so it looks through. ${effect}`,
  };
}

function tellReference(where: Surroundings, { pattern, place, inherited, step }: Move): Telling {
  const operator = code(pattern.kind === 'ref' && pattern.mutable ? '&mut' : '&');
  const target = place.kind === 'ref' ? typeCode(place.target) : 'its target';
  const effect = step.reserved
    ? `It also resets the default from ${code(inherited)} to \`move\`, so two references vanish at once. Edition 2024 rejects that.`
    : 'Nothing was implicit, so the default is still `move`.';
  return {
    rule: `match the ${operator}`,
    title: `The ${operator} takes the reference off`,
    text: `The ${operator} of ${quote(where, pattern.span)} matches that of ${typeCode(place)}, and leaves ${target}. ${effect}`,
  };
}

function tellBinding(where: Surroundings, { inherited, step }: Move, binding: TypedOf<'binding'>): Telling {
  const info = describeBinding(where, binding);
  const name = code(info.name);
  const title = `${name} ${info.action}`;
  const outcome = `${name} has the type ${code(info.type)}${consequence(info)}`;
  if (step.rule === 'bind-by-default') {
    return {
      rule: 'follow the default',
      title,
      text: `Nothing is written before ${name}, so it follows the default, ${code(inherited)}. ${outcome}`,
    };
  }
  const modifier = quote(where, modifierSpan(where, binding));
  if (!step.reserved) {
    const role = step.mode === 'move' ? 'only lets the variable be changed' : 'asks for a borrow';
    return { rule: `as written: ${modifier}`, title, text: `${modifier} ${role}. ${outcome}` };
  }
  const role = step.mode === inherited ? 'repeats' : step.mode === 'move' ? 'silently switches off' : 'overrides';
  return {
    rule: `${modifier} ${step.mode === inherited ? 'repeats' : 'overrides'} the default`,
    title,
    text: `${modifier} ${role} the default, ${code(inherited)}, which edition 2024 rejects. In edition 2021, ${outcome}`,
  };
}

function consequence({ action }: BindingInfo): string {
  switch (action) {
    case 'borrows':
      return ', and the value stays where it is.';
    case 'borrows mutably':
      return ', and can change the value where it is.';
    case 'copies':
      return '. That is `Copy`, so the original stays usable.';
    case 'moves':
      return '. That is not `Copy`, so the value leaves its place.';
    case 'moves or copies':
      return '. Whether that moves or copies depends on a type that is not known.';
  }
}

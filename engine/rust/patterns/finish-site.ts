import type { Finding } from '../../base/finding';
import type { Rules } from '../../base/rules';
import type * as ast from '../syntax/ast';
import type { Ty } from '../types/ty';
import { explicitFaults } from './explicit-faults';
import { assignmentAsCondition, updatesIn } from './findings/assignments';
import { unsizedBinding } from './findings/bindings';
import { armWithoutBody, neverArmWithBody, neverArmWithGuard } from './findings/syntax';
import { finishRange, finishValue } from './finish-values';
import { fault, type Finishing } from './finishing';
import type { FieldPattern, Pattern } from './pattern';
import { privateFields } from './privacy';
import { reservedModes } from './reserved-modes';
import type { Site, SiteArm } from './site';
import { onlyCompares, typedSubpatterns, withFinalTypes, type TypedField, type TypedPattern } from './typed-pattern';

export interface FinishedSite {
  readonly site: Site;
  /** What rustc reports whatever else is wrong in the body. */
  readonly earlyFindings: readonly Finding[];
  /** What it reports only where the body has no type error. */
  readonly findings: readonly Finding[];
  /** One of `earlyFindings` is such a type error. */
  readonly taints: boolean;
}

/** Makes a site's patterns explicit once its body has been typed, and reports what is wrong with each by itself. */
export function finishSite(site: Site<TypedPattern>, finalType: (ty: Ty) => Ty, rules: Rules): FinishedSite {
  const finishing: Finishing = { site, finalType, typeErrors: [], findings: [] };
  const armFaults: Finding[] = [];
  if (site.assumed === undefined && 'left' in site.syntax) {
    finishing.typeErrors.push(...assignmentAsCondition(site));
    armFaults.push(...updatesIn(site.syntax.left));
  }
  let isCalledOff = false;
  const arms = site.arms.map(({ pattern: typed, written, syntax }): SiteArm => {
    const resolved = (): TypedPattern => withFinalTypes(typed, finalType);
    const explicit = finishPattern(finishing, typed);
    if (syntax?.body && onlyCompares(typed)) {
      isCalledOff ||= explicit.kind === 'error';
      return { pattern: explicit, written, syntax, resolved, onlyCompares: true };
    }
    const armFault = syntax && checkArmBody(syntax, typed);
    if (armFault) armFaults.push(armFault);
    // rustc looks no further than the first arm that it cannot go on with.
    const pattern = isCalledOff ? explicit : explicitFaults(finishing, explicit, rules);
    isCalledOff ||= pattern.kind === 'error';
    const reserved = site.assumed === undefined ? reservedModes(site, typed, resolved) : undefined;
    if (reserved) finishing.findings.push(reserved);
    return { pattern, written, syntax, resolved, onlyCompares: false };
  });
  const { typeErrors, findings } = finishing;
  return {
    site: { ...site, arms },
    earlyFindings: [...armFaults, ...typeErrors],
    findings,
    taints: typeErrors.length > 0,
  };
}

/** Whether every way to match this pattern goes through a `!`, or undefined where part of it could not be read. */
function isNever(pattern: TypedPattern): boolean | undefined {
  if (pattern.kind === 'never') return true;
  if (pattern.written.kind === 'error' || (pattern.kind === 'unknown' && pattern.written.kind === 'macro'))
    return undefined;
  const parts = typedSubpatterns(pattern).map(isNever);
  const decisive = pattern.kind !== 'or';
  return parts.includes(decisive) ? decisive : parts.includes(undefined) ? undefined : !decisive;
}

function checkArmBody(arm: ast.Arm, pattern: TypedPattern): Finding | undefined {
  const never = isNever(pattern);
  if (!never) return never === false && !arm.body ? armWithoutBody(arm) : undefined;
  if (arm.body) return neverArmWithBody(arm, arm.body);
  return arm.guard && neverArmWithGuard(arm, arm.guard);
}

function finishPattern(finishing: Finishing, typed: TypedPattern): Pattern {
  const form = finishForm(finishing, typed, finishing.finalType(typed.ty));
  if (typed.peeled.length === 0) return form;
  const { span } = typed;
  return typed.peeled.reduceRight<Pattern>((inner, pointer) => {
    const ty = finishing.finalType(pointer);
    return ty.kind === 'ref'
      ? { kind: 'ref', implicit: true, inner, ty, span }
      : { kind: 'deref', written: 'implicit', inner, ty, span };
  }, form);
}

function finishForm(finishing: Finishing, typed: TypedPattern, ty: Ty): Pattern {
  const { site, finalType } = finishing;
  const { span } = typed;
  const finish = (part: TypedPattern): Pattern => finishPattern(finishing, part);
  const needsType =
    typed.kind !== 'wild' &&
    typed.kind !== 'binding' &&
    typed.kind !== 'or' &&
    typed.kind !== 'error' &&
    typed.kind !== 'unknown';
  if (ty.kind === 'unknown' && needsType) return { kind: 'unknown', reason: ty.reason, ty, span };
  switch (typed.kind) {
    case 'wild':
    case 'never':
    case 'error':
      return { kind: typed.kind, ty, span };
    case 'unknown':
      return { kind: 'unknown', reason: typed.reason, ty, span };
    case 'binding': {
      const { name, mode, mutable, sub } = typed;
      const isUnsized = mode === 'move' && (ty.kind === 'slice' || ty.kind === 'str');
      if (isUnsized && !site.kind.endsWith('parameter'))
        return fault(finishing, unsizedBinding(typed, ty), ty, 'type-error');
      const bindingTy = finalType(typed.bindingTy);
      return {
        kind: 'binding',
        name: name.name,
        nameSpan: name.span,
        mode,
        mutable,
        bindingTy,
        shadowed: typed.shadowed && finalType(typed.shadowed),
        sub: sub && finish(sub),
        ty,
        span,
      };
    }
    case 'value':
      return finishValue(finishing, typed.value, ty, span);
    case 'range':
      return finishRange(finishing, typed, ty);
    case 'variant': {
      const hidden = privateFields(typed.written, typed.variant, site.scope);
      if (hidden) finishing.findings.push(hidden);
      return { kind: 'variant', variant: typed.variant, fields: finishFields(finishing, typed.fields), ty, span };
    }
    case 'tuple':
      return { kind: 'tuple', fields: finishFields(finishing, typed.fields), ty, span };
    case 'ref':
      return { kind: 'ref', implicit: false, inner: finish(typed.inner), ty, span };
    case 'deref':
      return { kind: 'deref', written: typed.keyword, inner: finish(typed.inner), ty, span };
    case 'slice':
      return {
        kind: 'slice',
        prefix: typed.prefix.map(finish),
        rest: typed.rest && finish(typed.rest),
        suffix: typed.suffix.map(finish),
        ty,
        span,
      };
    case 'or':
      return { kind: 'or', alternatives: typed.alternatives.map(finish), ty, span };
  }
}

function finishFields(finishing: Finishing, fields: readonly TypedField[]): FieldPattern[] {
  return fields.map(({ index, pattern }) => ({ index, pattern: finishPattern(finishing, pattern) }));
}
